import type { Span, Tokens } from '../syntax/tokens/tokens.js';
import { Lines } from '../text/lines.js';

/** Ids end at the end of the comment, or at a `--` before a reason. */
const DIRECTIVE = /^\/[/*]\s*ktmigrate-ignore(-file)?(?![\w-]):?(.*?)(?:\s--.*)?(?:\*\/)?$/;

/** An empty list of ids keeps the place from all transforms and findings. */
type Ids = readonly string[];

export interface Directive {
  readonly offset: number;
  readonly ids: Ids;
}

const covers = (lists: readonly Ids[] | undefined, ids: Ids): boolean =>
  !!lists?.some((list) => list.length === 0 || ids.some((id) => list.includes(id)));

export const mayHaveIgnores = ({ comments, text }: Tokens): boolean =>
  comments.length > 0 && text.includes('ktmigrate-ignore');

/** What the `// ktmigrate-ignore` comments of a text keep. */
export class Ignores {
  readonly directives: Directive[] = [];
  private readonly forFile: Ids[] = [];
  private readonly byLine = new Map<number, Ids[]>();
  private readonly lines: Lines | undefined = undefined;

  constructor(tokens: Tokens) {
    if (!mayHaveIgnores(tokens)) return;
    const lines = (this.lines = new Lines(tokens.text));
    for (const comment of tokens.comments) {
      const match = DIRECTIVE.exec(tokens.text.slice(comment.start, comment.end));
      if (!match) continue;
      const ids = (match[2] ?? '').split(/[\s,]+/).filter(Boolean);
      this.directives.push({ offset: comment.start, ids });
      if (match[1]) {
        this.forFile.push(ids);
      } else {
        const line = keptLine(comment, tokens, lines);
        this.byLine.set(line, [...(this.byLine.get(line) ?? []), ids]);
      }
    }
  }

  keepFile(...ids: Ids): boolean {
    return covers(this.forFile, ids);
  }

  keep({ start, end }: Span, ...ids: Ids): boolean {
    if (!this.lines) return false;
    const last = this.lines.positionOf(Math.max(start, end - 1)).line;
    for (let { line } = this.lines.positionOf(start); line <= last; line++) {
      if (covers(this.byLine.get(line), ids)) return true;
    }
    return this.keepFile(...ids);
  }
}

/** The comment's own line if code stands before it, and otherwise the next line with code. */
function keptLine(comment: Span, tokens: Tokens, lines: Lines): number {
  const { line } = lines.positionOf(comment.start);
  if (tokens.text.slice(lines.startOf(line), comment.start).trim()) return line;
  const following = tokens.after(comment.start);
  return following.exists ? lines.positionOf(following.start).line : line + 1;
}
