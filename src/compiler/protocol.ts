// What the helper in helper/ is asked, and what it answers.

export interface CompileRequest {
  /** The Kotlin sources by their paths in the project. The helper compiles copies in a scratch tree of its own. */
  readonly sources: ReadonlyMap<string, string>;
  /** Absolute paths. */
  readonly javaFiles: readonly string[];
  readonly classpath: readonly string[];
  /** Whether the stand-ins for the old library are on the classpath. */
  readonly hasFormerLibrary: boolean;
  /** A folder or jar for the classes. By default they are not kept. */
  readonly output?: string;
}

export interface Compiler {
  /** Gives the helper's answer, a line of JSON. Rejects with a `CompilerFailure`. */
  compile(request: CompileRequest, timeoutSeconds: number): Promise<string>;
}

/** The compiler crashed, overran or made no sense. The run goes on without it. */
export class CompilerFailure extends Error {}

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
  sources: CompileRequest['sources'],
  compilerArguments: readonly string[],
  output = '',
): Buffer {
  const number = (value: number): Buffer => Buffer.from([value >>> 24, value >>> 16, value >>> 8, value]);
  const text = (value: string): Buffer[] => [number(Buffer.byteLength(value)), Buffer.from(value)];
  const list = (values: readonly string[]): Buffer[] => [number(values.length), ...values.flatMap(text)];
  const texts = [...sources.values()].map(withPlainLines);
  return Buffer.concat([...list([...sources.keys()]), ...list(texts), ...list(compilerArguments), ...text(output)]);
}

/** The compiler would drop a byte-order mark and each CR. Blanks in their places keep its offsets ours. */
const withPlainLines = (text: string): string => text.replace(/^\uFEFF|\r(?=\n)/g, ' ').replaceAll('\r', '\n');
