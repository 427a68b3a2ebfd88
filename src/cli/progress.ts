import type { Pace } from '../run/options.js';

const QUIET_START_MS = 1000;
const REDRAW_MS = 100;
const WIDTH = 30;
const CLEAR_LINE = '\r\x1b[2K';

/** Shows a bar on a terminal once the work has taken a second, and takes it away afterwards. */
export async function withProgress<T>(
  isWanted: boolean,
  work: (onProgress: Pace['onProgress']) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!isWanted || !stderr.isTTY || process.env.TERM === 'dumb') return work(undefined);

  let nextDraw = performance.now() + QUIET_START_MS;
  let isShown = false;
  try {
    return await work((done, total) => {
      if (performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MS;
      isShown = true;
      const bar = '█'.repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, '░');
      stderr.write(CLEAR_LINE + `${bar} ${done}/${total} files`.slice(0, (stderr.columns || 80) - 1));
    });
  } finally {
    if (isShown) stderr.write(CLEAR_LINE);
  }
}
