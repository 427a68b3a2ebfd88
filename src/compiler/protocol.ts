// What the helper in helper/ is asked, and what it answers.
import type { CompilerSettings } from '../builds/compiler-settings.js';
import type { Toolchain } from './toolchain.js';

/** The jars that a project is compiled against, and run with. */
export interface Libraries {
  readonly classpath: readonly string[];
  readonly settings?: CompilerSettings;
}

export interface CompileRequest extends Libraries {
  /** The Kotlin sources by their paths in the project. The helper compiles copies in a scratch tree of its own. */
  readonly sources: ReadonlyMap<string, string>;
  /** Absolute paths. */
  readonly javaFiles: readonly string[];
  /** Whether the stand-ins for the old library are on the classpath. */
  readonly hasFormerLibrary: boolean;
  /** A folder or jar for the classes. By default they are not kept. */
  readonly output?: string;
}

export interface JavaRequest extends Libraries {
  readonly sources: ReadonlyMap<string, string>;
  /** The folder with the classes of the Kotlin, which Java's then join. */
  readonly output: string;
}

export interface Compiler {
  /** Gives the helper's answer, a line of JSON. Rejects with a `CompilerFailure`. */
  compile(request: CompileRequest, timeoutSeconds: number): Promise<string>;
  /** One that only plays answers back has none. */
  readonly workshop?: Workshop;
}

/** What it takes to get from a clean compilation to classes that run. */
export interface Workshop {
  readonly toolchain: Toolchain;
  /** A path for a temporary folder, which goes with the compiler's process, also after a kill. */
  scratchFolder(name: string): string;
  /** As `compile`, with `javac`. */
  compileJava(request: JavaRequest, timeoutSeconds: number): Promise<string>;
  /** Kotlin's own jars, and then the project's. */
  jarsOf(libraries: Libraries): Promise<string[]>;
}

/** The compiler crashed, overran or made no sense. The run goes on without it. */
export class CompilerFailure extends Error {}

export class CompilerOverrun extends CompilerFailure {}

/** The compiler did not start, as its arguments are wrong. */
export class CompilerRefusal extends CompilerFailure {}

/**
 * The JSON in a line of the helper's output, if that answers its request of this number. The JVM or a script that
 * starts it may print lines of its own there.
 */
export function answerIn(line: string, request: number): string | undefined {
  const mark = `answer ${request} `;
  return line.startsWith(mark) ? line.slice(mark.length) : undefined;
}

/** Texts and lists have their lengths before them, as Java's DataInputStream reads them. */
export function encodeRequest(
  tool: 'kotlinc' | 'javac',
  sources: CompileRequest['sources'],
  compilerArguments: readonly string[],
  output = '',
): Buffer {
  const number = (value: number): Buffer => Buffer.from([value >>> 24, value >>> 16, value >>> 8, value]);
  const text = (value: string): Buffer[] => [number(Buffer.byteLength(value)), Buffer.from(value)];
  const list = (values: readonly string[]): Buffer[] => [number(values.length), ...values.flatMap(text)];
  const texts = [...sources.values()].map(withPlainLines);
  return Buffer.concat([
    ...text(tool),
    ...list([...sources.keys()]),
    ...list(texts),
    ...list(compilerArguments),
    ...text(output),
  ]);
}

/** The compiler would drop a byte-order mark and each CR. Blanks in their places keep its offsets ours. */
const withPlainLines = (text: string): string => text.replace(/^\uFEFF|\r(?=\n)/g, ' ').replaceAll('\r', '\n');
