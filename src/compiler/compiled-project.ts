import { groupedBy } from '../collections.js';
import { Draft } from '../engine/draft.js';
import { FileViews } from '../engine/source-file.js';
import { unlessItFails } from '../errors.js';
import { lazy } from '../lazy.js';
import type { Facts, FileFacts } from '../rewrite/facts.js';
import type { CompiledFile, CompiledProject } from '../rewrite/fix.js';
import type { Node } from '../syntax/node.js';
import { nameOf } from '../syntax/parts/declarations.js';
import { withoutBackticks, type Span } from '../syntax/tokens/tokens.js';

/** A Kotlin file of the project in the compile stage. */
export interface Unit {
  /** In its project. */
  readonly path: string;
  readonly views: FileViews;
  /** Only the files that were named may be changed. */
  readonly isNamed: boolean;
}

/** The texts of all files at one time. */
export type Drafts = ReadonlyMap<string, Draft>;
export type BuildFacts = Pick<CompiledProject, 'flags' | 'unavailablePlugIns' | 'declaredVersionOf'>;

/** The view that fixes get of a project: the drafts, with what the compiler said of them. */
export function compiledProject(
  units: readonly Unit[],
  drafts: Drafts,
  facts: Facts,
  build: BuildFacts = { flags: [], unavailablePlugIns: [], declaredVersionOf: () => undefined },
): CompiledProject {
  const byPath = new Map<string, CompiledFile>();
  const project: CompiledProject = {
    flags: build.flags,
    unavailablePlugIns: build.unavailablePlugIns,
    declaredVersionOf: build.declaredVersionOf,
    get files() {
      return [...byPath.values()];
    },
    declarationOf(symbol) {
      const file = symbol?.place && byPath.get(symbol.place.path);
      const node = symbol?.place && file && declarationAt(symbol.place, file);
      return node && { file, node };
    },
  };
  for (const { path, views } of units)
    byPath.set(path, compiledFile(path, views, drafts.get(path) as Draft, facts.get(path) as FileFacts, project));
  return project;
}

const DECLARATIONS = [
  'class',
  'object',
  'objectLiteral',
  'function',
  'property',
  'parameter',
  'typeParameter',
  'typeAlias',
  'primaryConstructor',
  'secondaryConstructor',
  'accessor',
  'enumEntry',
] as const;

/** The compiler counts the comments around a declaration, and a semicolon, as a part of it. */
function declarationAt(place: Span, { syntax }: CompiledFile): Node | undefined {
  const first = syntax.tokens.after(place.start - 1);
  return syntax.find(DECLARATIONS, [first]).find(({ start, end }) => start === first.start && end <= place.end);
}

function compiledFile(
  path: string,
  views: FileViews,
  draft: Draft,
  facts: FileFacts,
  project: CompiledProject,
): CompiledFile {
  const source = views.ofDraft(draft);
  const { syntax } = source;
  const keyOf = ({ start, end }: Span): string => `${start}:${end}`;
  // Of several with one span, the outermost comes first, and has the smart cast.
  const types = lazy(() => new Map(facts.expressions.toReversed().map((each) => [keyOf(each), each.type])));
  const calls = lazy(() => groupedBy(facts.calls, ({ nameStart }) => nameStart));
  const symbols = lazy(() =>
    groupedBy(facts.declarations, ({ place }) => syntax.tokens.after((place?.start ?? 0) - 1).start),
  );

  const file: CompiledFile = {
    ...source,
    ...facts,
    path,
    project,
    typeAt(span) {
      const inside = types().has(keyOf(span))
        ? undefined
        : unlessItFails(() => file.nodeAt(span, 'parenthesized')?.child('expression'));
      return inside ? file.typeAt(inside) : types().get(keyOf(span));
    },
    callAt({ start, end }) {
      const all = calls().get(start);
      return all?.find(({ name }) => name === withoutBackticks(syntax.text.slice(start, end))) ?? all?.[0];
    },
    nodeFrom: (offset) => syntax.nodeAt(syntax.tokens.after(offset - 1)),
    nodeAt(span, ...kinds) {
      const inner = file.nodeFrom(span.start);
      return [inner, ...inner.ancestors].findLast(
        (node) =>
          node.parent &&
          node.start === span.start &&
          node.end === span.end &&
          (kinds.length === 0 || node.is(...kinds)),
      );
    },
    symbolOf: (declaration) => {
      const candidates = symbols().get(declaration.start);
      return candidates?.find((symbol) => symbol.name === nameOf(declaration)) ?? candidates?.[0];
    },
    originalAt: (offset) => source.original.tokens.at(draft.log.toOriginal(offset)),
    rewrite: (...edits) => ({ file, edits: edits.flat() }),
  };
  return file;
}
