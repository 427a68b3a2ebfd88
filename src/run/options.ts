import type { MigrationOptions } from '../engine/settings.js';
import type { TestCounts } from './results.js';

export interface Pace {
  /** The most threads to use, the calling one included. By default, one for each core, up to 4. */
  readonly jobs?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface CompileHooks {
  /** Told after each compilation. */
  readonly onRound?: (round: number, errorsLeft: number) => void;
  /** Told after each test, with the project's counts so far. */
  readonly onTest?: (counts: TestCounts) => void;
  /** Told, in one line, that the compiler is being installed or that Maven is being asked. */
  readonly onNotice?: (line: string) => void;
}

export interface CompileOptions extends CompileHooks {
  /** Go on with fixes that the compiler leads, until the project builds. Implies `to: 'modern'`, and needs Java. */
  readonly compile?: boolean;
  /** The folder of the Kotlin compiler. By default, one that is installed into the user's cache. */
  readonly kotlinHome?: string;
  /** The most seconds for one compilation. By default, 300. */
  readonly compileTimeout?: number;
  /** More arguments for the Kotlin compiler, after those that the build files give. */
  readonly kotlincArgs?: readonly string[];
  /** Once the project compiles, run its own tests, in a copy and with this process's rights. Implies `compile`. */
  readonly test?: boolean;
  /** The most seconds for the tests of one module. By default, 300. */
  readonly testTimeout?: number;
}

export interface ProjectOptions extends MigrationOptions, Pace, CompileOptions {
  /** What relative paths start from. By default, the process's working folder. */
  readonly cwd?: string;
  /** Files, folders and globs. By default, the working folder. */
  readonly paths?: readonly string[];
  readonly exclude?: readonly string[];
  /** Jars, folders of classes and globs of jars, for the definitions of annotations and for the compiler. */
  readonly classpath?: readonly string[];
  /** Also use the jars in the project's `lib` and `libs` folders, and those that its builds declare, which needs Maven. */
  readonly dependencies?: boolean;
  /** The encoding of files that have no byte-order mark. */
  readonly encoding?: string;
  readonly write?: boolean;
  /** Write also files that have uncommitted work. */
  readonly allowDirty?: boolean;
}

export interface RunOptions extends ProjectOptions {
  /** The folder that `exclude` is relative to, as for a config file. */
  readonly excludeFrom?: string;
  /** Finding no Kotlin file is no error, as for a list of changed files. */
  readonly mayBeEmpty?: boolean;
  readonly onFilesFound?: (count: number) => void;
}
