import { Names } from '../definitions/names.js';
import type { Project } from '../definitions/project.js';
import { FileFailure } from '../errors.js';
import { lazy } from '../lazy.js';
import type { SourceFile, Transform } from '../rewrite/transform.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Settings } from './settings.js';

export interface Input {
  readonly text: string;
  /** The file's path in its project. */
  readonly path: string;
  readonly project: Project;
  readonly isEager?: boolean;
}

/** Makes the view that transforms get of one file, for each state of its text. */
export class FileViews {
  constructor(
    private readonly original: Syntax,
    private readonly input: Input,
    private readonly settings: Settings,
  ) {}

  readonly isOld = lazy((): boolean => this.settings.assumeOld || this.era() === 'old' || this.showsOldSyntax());

  of(syntax: Syntax, writerAt: SourceFile['writerAt']): SourceFile {
    const { original, isOld, era } = this;
    const { target, assumeOld } = this.settings;
    const names = new Names(syntax, this.input.project, { path: this.input.path, syntax: original });
    return { syntax, original, target, assumeOld, names, era, isOld, writerAt };
  }

  private readonly era = (): ReturnType<SourceFile['era']> => this.input.project.eraOf(this.input.path);

  private showsOldSyntax(): boolean {
    const file = { ...this.of(this.original, () => undefined), isOld: () => false };
    return this.settings.known.some((transform) => transform.provesOld && wouldRewrite(transform, file));
  }
}

function wouldRewrite(transform: Transform, file: SourceFile): boolean {
  try {
    for (const outcome of transform.run(file)) if ('edits' in outcome) return true;
  } catch (error) {
    // Code that does not parse is no evidence. It fails the file only if a chosen transform needs it.
    if (!(error instanceof FileFailure)) throw error;
  }
  return false;
}
