import { printable } from './colours.js';

type Cell = string | number;

/** Lines of aligned columns, with numbers to the right. */
export function table(heads: readonly string[], rows: readonly (readonly Cell[])[]): string[] {
  const widths = heads.map((head, column) =>
    rows.reduce((widest, row) => Math.max(widest, String(row[column] ?? '').length), head.length),
  );
  const padded = (cell: Cell, column: number): string => {
    const text = printable(String(cell));
    return typeof rows[0]?.[column] === 'number'
      ? text.padStart(widths[column] ?? 0)
      : text.padEnd(widths[column] ?? 0);
  };
  return [heads, ...rows].map((row) => row.map(padded).join('  ').trimEnd());
}
