// What the runner in runner/ tells, one line of JSON at a time.

export interface Frame {
  readonly className: string;
  /** The name of the source file, without its folders. */
  readonly file: string;
  readonly line: number;
}

const KINDS = [
  'started',
  'passed',
  'failed',
  'skipped',
  /** A framework lacks the artifacts that `message` names. */
  'missing',
  /** A class or a framework failed outside any test. */
  'broken',
  /** The JVM ends early: by a call of `exit`, or because it was told to. */
  'exited',
  'stopped',
  'done',
] as const;

export interface TestEvent {
  readonly kind: (typeof KINDS)[number];
  readonly className: string;
  /** Empty if it is about a whole class. */
  readonly method: string;
  /** The class of what was thrown. */
  readonly exception: string;
  readonly message: string;
  /** The innermost first. */
  readonly frames: readonly Frame[];
}

const text = (value: unknown): string => (typeof value === 'string' ? value : '');
const fieldsOf = (value: unknown): Record<string, unknown> => ({ ...(value as object) });

/** Undefined for a line that is none of the runner's, or was cut short. Tests may print anything, but not the mark. */
export function eventIn(line: string, mark: string): TestEvent | undefined {
  if (!line.startsWith(`${mark} `)) return undefined;
  let fields: Record<string, unknown>;
  try {
    fields = fieldsOf(JSON.parse(line.slice(mark.length)));
  } catch {
    return undefined;
  }
  const kind = KINDS.find((each) => each === fields.kind);
  const frames = (Array.isArray(fields.frames) ? fields.frames : []).map(fieldsOf).map((frame) => ({
    className: text(frame.className),
    file: text(frame.file),
    line: Number.isInteger(frame.line) ? (frame.line as number) : 0,
  }));
  const { className, method, exception, message } = fields;
  return (
    kind && {
      kind,
      className: text(className),
      method: text(method),
      exception: text(exception),
      message: text(message),
      frames,
    }
  );
}
