import { lastStartingBy } from './search.js';

export interface Position {
  readonly line: number;
  /** Counted from 1, in UTF-16 code units, as editors do. */
  readonly column: number;
}

const LINE_END = /\r\n?|\n/g;

/** The lines of a text, as Kotlin sees them: a line ends with LF, CRLF or CR. */
export class Lines {
  private readonly starts: number[];

  constructor(private readonly text: string) {
    this.starts = [text.startsWith('\uFEFF') ? 1 : 0];
    while (LINE_END.test(text)) this.starts.push(LINE_END.lastIndex);
  }

  positionOf(offset: number): Position {
    const line =
      Math.max(
        0,
        lastStartingBy(this.starts, offset, (start) => start),
      ) + 1;
    return { line, column: Math.max(0, offset - this.startOf(line)) + 1 };
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r?\n$|\r$/, '');
  }
}
