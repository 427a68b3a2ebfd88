import { testCounts } from '../report/messages.js';
import type { RunOptions } from '../run/options.js';
import { count } from '../text/wording.js';

const QUIET_START_MS = 1000;
const REDRAW_MS = 100;
const WIDTH = 30;
const CLEAR_LINE = '\r\x1b[2K';

/** Shows a bar on a terminal once the work has taken a second, and takes it away afterwards. */
export async function withProgress<T>(
  isWanted: boolean,
  work: (hooks: Pick<RunOptions, 'onProgress' | 'onRound' | 'onTest'>) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!isWanted || !stderr.isTTY || process.env.TERM === 'dumb') return work({});

  let nextDraw = performance.now() + QUIET_START_MS;
  let isShown = false;
  const show = (line: string): void => {
    isShown = true;
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  };
  try {
    return await work({
      onProgress(done, total) {
        if (performance.now() < nextDraw) return;
        nextDraw = performance.now() + REDRAW_MS;
        show(`${'█'.repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, '░')} ${done}/${total} files`);
      },
      onRound: (round, errorsLeft) => show(`Compiling: round ${round}, ${count(errorsLeft, 'error')} left`),
      onTest: (counts) => show(`Testing: ${testCounts(counts)}`),
    });
  } finally {
    if (isShown) stderr.write(CLEAR_LINE);
  }
}
