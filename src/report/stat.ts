import { isWorthReporting } from '../run/results.js';
import { count } from '../text/wording.js';
import type { Printer } from './printer.js';
import { table } from './table.js';

export const total = (counts: Readonly<Record<string, number>>): number =>
  Object.values(counts).reduce((sum, number) => sum + number, 0);

export const printStat: Printer = ({ files, summary }) => {
  const rows = files.filter(isWorthReporting).map(({ path, status, rewrites, findings }) => {
    const transforms = Object.entries(rewrites).map(([id, number]) => `${id} ${number}`);
    return [path, total(rewrites), findings.length, status === 'failed' ? 'failed' : transforms.join(', ')];
  });
  const sums = [count(rows.length, 'file'), total(summary.rewrites), total(summary.findings), ''];
  return `${table(['file', 'rewrites', 'findings', 'transforms'], [...rows, sums]).join('\n')}\n`;
};
