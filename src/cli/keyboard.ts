export type Answer = 'yes' | 'no' | 'all' | 'skip' | 'quit' | 'interrupt';

const CTRL_C = '\x03';
const CTRL_D = '\x04';
const ANSWERS = new Map<string, Answer>([
  ['y', 'yes'],
  ['n', 'no'],
  ['a', 'all'],
  ['s', 'skip'],
  ['q', 'quit'],
  [CTRL_D, 'quit'],
  [CTRL_C, 'interrupt'],
]);

/** Arrow keys and the like end in a letter, which must not count as an answer. */
// eslint-disable-next-line no-control-regex
const ESCAPE_SEQUENCE = /\x1b(?:\[[\d;]*|O)?./g;

/** Reads single keys from the terminal. Ctrl-C arrives as a key, so it never cuts into a write. */
export class Keyboard {
  private readonly typed: Answer[] = [];
  private readonly input = process.stdin.setRawMode(true).setEncoding('utf8')[Symbol.asyncIterator]();

  async ask(prompt: string): Promise<Answer> {
    process.stderr.write(prompt);
    while (this.typed.length === 0) {
      const chunk = await this.input.next();
      const keys = chunk.done ? CTRL_C : String(chunk.value).replace(ESCAPE_SEQUENCE, '');
      this.typed.push(...[...keys].flatMap((key) => ANSWERS.get(key.toLowerCase()) ?? []));
    }
    const answer = this.typed.shift() as Answer;
    process.stderr.write(`${answer}\n`);
    return answer;
  }

  close(): void {
    process.stdin.setRawMode(false).destroy();
  }
}
