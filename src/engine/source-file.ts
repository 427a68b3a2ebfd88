import { firstOf } from '../collections.js';
import type { Project } from '../definitions/project.js';
import { unlessItFails } from '../errors.js';
import { KotlinVersion, type Era, type Release } from '../kotlin-version.js';
import { lazy } from '../lazy.js';
import { Names } from '../names/names.js';
import type { Doubtful, Note, Outcome, Rewrite, SourceFile, Transform } from '../rewrite/transform.js';
import type { Syntax } from '../syntax/syntax.js';
import { Draft } from './draft.js';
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
    /** If the file is old, it is older than these. */
    private readonly ruledOut: readonly Release[] = [],
  ) {}

  readonly version = lazy((): KotlinVersion => {
    const own = this.ownVersion();
    return own.isBefore('1.0') ? this.ruledOut.reduce((version, release) => version.before(release), own) : own;
  });

  private ownVersion(): KotlinVersion {
    const named = this.namedVersion();
    // Gradle's scripts came after 1.0, whatever they build.
    if (this.input.path.endsWith('.gradle.kts')) return KotlinVersion.CURRENT;
    if (this.settings.from || named.isBefore('1.0')) return named;
    return this.settings.assumeOld || this.hadOldSyntax() ? KotlinVersion.OLD : named;
  }

  ofDraft({ syntax, log }: Draft): SourceFile {
    return this.of(syntax, (offset) => log.writerAt(offset));
  }

  private of(syntax: Syntax, writerAt: SourceFile['writerAt']): SourceFile {
    const { original, version, hadOldSyntax } = this;
    const { target, assumeOld } = this.settings;
    const names = new Names(syntax, this.input.project, { path: this.input.path, syntax: original });
    const era = (): Era | undefined => (this.input.path.endsWith('.gradle.kts') ? 'current' : this.namedVersion().era);
    const isOld = (): boolean => version().isBefore('1.0');
    const { builds } = this.input.project;
    return { syntax, original, target, assumeOld, names, builds, version, hadOldSyntax, era, isOld, writerAt };
  }

  private namedVersion(): KotlinVersion {
    return this.settings.from ?? this.input.project.builds.versionOf(this.input.path)?.version ?? KotlinVersion.UNKNOWN;
  }

  private readonly hadOldSyntax = lazy((): boolean => {
    const unproven = { version: () => this.namedVersion(), hadOldSyntax: () => false, isOld: () => false };
    const file = { ...this.of(this.original, () => undefined), ...unproven };
    return this.settings.known.some((transform) => transform.provesOld && wouldRewrite(transform, file));
  });
}

/** The outcome itself, or for a form that is valid today in a file that is not known to be older, its doubt or nothing. */
export function ifDue<O extends Doubtful>(
  outcome: O,
  file: SourceFile,
  validSince = outcome.validSince,
): O | Note | undefined {
  if (!validSince || file.version().isBefore(validSince)) return outcome;
  const { doubt } = outcome;
  if (!doubt || file.version().isFrom(validSince)) return undefined;
  const due = doubt.needsOldRun && file.isOld() ? { ...doubt, needsOldRun: false } : doubt;
  return ifDue('edits' in outcome ? { suggestion: outcome as Rewrite, ...due } : due, file);
}

const isRuledOut = ({ sign }: Transform, syntax: Syntax): boolean => !!sign && !sign(syntax) && !syntax.options.isEager;

const NO_OUTCOMES: readonly Outcome[] = [];

export function outcomesFor(transform: Transform, file: SourceFile): readonly Outcome[] {
  if (isRuledOut(transform, file.syntax)) return NO_OUTCOMES;
  const outcomes: Outcome[] = [];
  for (const outcome of transform.run(file)) {
    const due = 'advice' in outcome ? outcome : ifDue(outcome, file, outcome.validSince ?? transform.validSince);
    if (due) outcomes.push(due);
  }
  return outcomes;
}

function wouldRewrite(transform: Transform, file: SourceFile): boolean {
  if (isRuledOut(transform, file.syntax)) return false;
  const isProof = (outcome: Outcome): boolean => 'edits' in outcome && !outcome.validSince;
  // Code that does not parse is no evidence. It fails the file only if a chosen transform needs it.
  return !!unlessItFails(() => firstOf(transform.run(file), isProof));
}
