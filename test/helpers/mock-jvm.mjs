// Stands in for the helper's JVM. It answers with the first source of a request, and behaves as that file's name says.
let [input, requests] = [Buffer.alloc(0), 0];

/** Throws while the request is incomplete. */
function takeRequest() {
  let at = 0;
  const number = () => input.readInt32BE((at += 4) - 4);
  const text = () => {
    const length = number();
    if (at + length > input.length) throw new RangeError('incomplete');
    return input.toString('utf8', at, (at += length));
  };
  const list = () => Array.from({ length: number() }, text);
  const [, [behaviour], [source]] = [text(), list(), list(), list(), text()];
  input = input.subarray(at);
  return { behaviour, source };
}

const write = (text, then) => process.stdout.write(text, then);
const BEHAVIOURS = {
  sound: (line) => write(line),
  'in pieces': (line) => [...Buffer.from(line)].forEach((byte) => write(Buffer.from([byte]))),
  'after a banner': (line) => write(`Picked up an option\n{"agent":"started"}${line}`),
  twice: (line) => write(line + line),
  'cut and ended': (line) => write(line.slice(0, 5), () => process.exit(1)),
  ended: () => process.stderr.write('out of memory\n', () => process.exit(1)),
  stuck: (line) => write(line.slice(0, -2)),
};

process.stdin.on('data', (chunk) => {
  input = Buffer.concat([input, chunk]);
  try {
    const { behaviour, source } = takeRequest();
    BEHAVIOURS[behaviour](`\nanswer ${++requests} ${JSON.stringify({ source })}\n`);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
});
