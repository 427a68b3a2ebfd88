import { isIdle } from '../engine/idle.js';
import { failedResult } from '../engine/make-result.js';
import { finished, reviewText } from '../engine/migrate-text.js';
import type { Question } from '../engine/migration.js';
import type { SourceResult } from '../engine/result.js';
import type { Settings } from '../engine/settings.js';
import type { Input } from '../engine/source-file.js';
import { FileFailure } from '../errors.js';
import { openClasspath } from '../files/classpath.js';
import { below, relativePath } from '../files/paths.js';
import { Projects } from '../files/projects.js';
import { TextReader } from '../files/read.js';
import { Walker } from '../files/walker.js';
import { KotlinVersion } from '../kotlin-version.js';
import { checkRoundTrip, wasGuessed, type Decoded } from '../text/encoding.js';
import { isWorthReporting, type AssumedVersion, type FileResult } from './results.js';

/** Where a run's files and definitions are. Plain data, so that a worker thread can be handed it. */
export interface Surroundings {
  readonly base: string;
  readonly classpath: readonly string[];
  readonly encoding: string | undefined;
  /** Whether the classpath has what `--dependencies` finds. */
  readonly hasDependencies?: boolean;
}

const ENCODING_HINT = '. The file is not UTF-8: if it is Shift-JIS, GBK or the like, pass --encoding';

/** Takes files from bytes to results, and writes nothing. */
export class FileMigrator {
  private readonly projects: Projects;

  constructor(
    readonly surroundings: Surroundings,
    readonly settings: Settings,
    private readonly walker = new Walker(surroundings.base),
    readonly texts = new TextReader(surroundings.encoding),
  ) {
    this.projects = new Projects(walker, this.texts, surroundings.base, openClasspath(surroundings.classpath));
  }

  /** Another one, whose classpath goes on with these. What was read is shared, and what was concluded from it is not. */
  withJars(jars: readonly string[], hasDependencies = true): FileMigrator {
    const classpath = [...new Set([...this.surroundings.classpath, ...jars])];
    return new FileMigrator(
      { ...this.surroundings, classpath, hasDependencies },
      this.settings,
      this.walker,
      this.texts,
    );
  }

  /** Takes an absolute path. What the look shows of the file spares its project a second reading. */
  isIdle(file: string): boolean {
    return !this.texts.isWanted(file, (text) => {
      this.projects.noteText(file, text);
      return !isIdle(text, this.settings);
    });
  }

  migrate(path: string): FileResult {
    return finished(this.review(path, false));
  }

  *review(path: string, isReviewed = true): Generator<Question, FileResult, boolean> {
    const file = below(this.surroundings.base, path);
    return yield* migrateDecoded(
      path,
      () => this.texts.read(file),
      (text) => reviewText(this.inputOf(file, text), this.settings, isReviewed),
    );
  }

  /** The versions behind the files that are reported, or behind the first if none is. */
  assumedVersions(files: readonly FileResult[]): AssumedVersion[] {
    const { from, assumeOld } = this.settings;
    if (from) return [{ version: from.name, source: '--from' }];
    const { base } = this.surroundings;
    const assumed = [...files.slice(0, 1), ...files.filter(isWorthReporting)].flatMap((file): AssumedVersion[] => {
      const { project, path, root } = this.projectOf(file.path);
      const named = project.builds.versionOf(path);
      if (assumeOld && !named?.version.isBefore('1.0'))
        return [{ version: KotlinVersion.OLD.name, source: '--assume-old' }];
      return named ? [{ version: named.version.name, source: relativePath(base, below(root, named.path)) }] : [];
    });
    return [...new Map(assumed.map((each) => [each.source, each])).values()];
  }

  /** Takes a path as it is reported. */
  projectOf(path: string): ReturnType<Projects['around']> {
    return this.projects.around(below(this.surroundings.base, path));
  }

  /** Undefined if the file cannot be read. */
  inputAt(file: string): (Input & Decoded) | undefined {
    const decoded = this.texts.peekDecoded(file);
    return decoded && { ...decoded, ...this.projects.around(file) };
  }

  /** The result of a later stage, which must be fit to be encoded too. */
  withText(path: string, result: SourceResult, original: string): FileResult {
    if (result.status !== 'changed') return fileResult(path, result);
    try {
      const decoded = { ...this.texts.read(below(this.surroundings.base, path)), text: original };
      return changedFile(path, result, decoded);
    } catch (error) {
      if (error instanceof FileFailure) return failedFile(path, error, original);
      throw error;
    }
  }

  inputOf(file: string, text: string): Input {
    return { text, ...this.projects.around(file) };
  }
}

/** Reads, migrates, and makes sure that the result can be encoded again. */
export function* migrateDecoded(
  path: string,
  read: () => Decoded,
  migrate: (text: string) => Generator<Question, SourceResult, boolean>,
): Generator<Question, FileResult, boolean> {
  let decoded: Decoded | undefined;
  try {
    decoded = read();
    const result = yield* migrate(decoded.text);
    const file = fileResult(path, result);
    if (file.status === 'failed' && wasGuessed(decoded.encoding)) {
      return {
        ...file,
        findings: file.findings.map((cause) => ({ ...cause, message: cause.message + ENCODING_HINT })),
      };
    }
    return file.status === 'changed' ? changedFile(path, result, decoded) : file;
  } catch (error) {
    if (error instanceof FileFailure) return failedFile(path, error, decoded?.text);
    throw error;
  }
}

function changedFile(path: string, result: SourceResult, decoded: Decoded): FileResult {
  checkRoundTrip(decoded, result.text);
  return {
    ...fileResult(path, result),
    change: { before: decoded.text, after: result.text, encoding: decoded.encoding },
  };
}

export const fileResult = (
  path: string,
  { status, edits, findings, rewrites, advice }: Omit<SourceResult, 'text'>,
): FileResult => ({
  path,
  status,
  edits,
  findings,
  rewrites,
  advice,
});

export const failedFile = (path: string, failure: FileFailure, text?: string): FileResult =>
  fileResult(path, failedResult(failure, text));
