import type { Syntax } from '../../src/syntax/syntax.js';

/** The wanted name, with a number if the file has that word already. */
export function freshName(wanted: string, { tokens }: Syntax): string {
  let name = wanted;
  for (let number = 2; tokens.has(name); number++) name = `${wanted}${number}`;
  return name;
}
