// Times whole processes, in turns.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROUNDS = Number(process.env.ROUNDS ?? 5);

export const scratch = mkdtempSync(join(tmpdir(), 'ktmigrate-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export const ktmigrate = (name, cwd, args = [], nodeFlags = []) => ({
  name,
  cwd,
  command: [
    process.execPath,
    ...nodeFlags,
    '--require',
    resolve('bench/peak-memory.cjs'),
    resolve('dist/cli.cjs'),
    ...args,
  ],
  // A real tree has files that fail, so only the summary shows that the run went through.
  succeeded: ({ status, stderr }) => status === 0 || /files? read/.test(stderr),
});

function measure({ name, cwd, command: [program, ...args], succeeded = ({ status }) => status === 0 }) {
  const start = performance.now();
  const run = spawnSync(program, args, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (!succeeded(run)) throw new Error(`${name} failed: ${run.error?.message ?? run.stderr}`);
  return { seconds, megabytes: Number(run.output[3]) / 1024 };
}

/** Runs the jobs in turns, so that a busy machine slows all alike. Ratios are to the first job. */
export function compare(title, jobs, rounds = ROUNDS) {
  // A job that is run only once is long, and needs no warm-up.
  if (rounds > 1) jobs.forEach(measure);
  const turns = Array.from({ length: rounds }, () => jobs.map(measure));
  const medians = jobs.map((_, index) => turns.map((turn) => turn[index].seconds).sort((a, b) => a - b)[rounds >> 1]);
  console.log(`\n${title}`);
  for (const [index, { name }] of jobs.entries()) {
    const peak = Math.max(...turns.map((turn) => turn[index].megabytes));
    const ratio = index > 0 ? `${(medians[index] / medians[0]).toFixed(2)}×` : '';
    console.log(
      `  ${name.padEnd(32)}${medians[index].toFixed(3).padStart(8)} s${ratio.padStart(9)}${peak ? `${peak.toFixed(0).padStart(7)} MB` : ''}`,
    );
  }
}
