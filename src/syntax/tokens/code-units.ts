// A text as one byte for each UTF-16 unit. The tokenizer reads these far faster than it could read a string.
import { Char } from './characters.js';

/** Stands for all units from here up, which are letters to the tokenizer, as this one is. */
const HIGHEST = 0xff;
const WIDE = /[\u0100-\uffff]/g;
/** Zeros after the end, so that a look ahead needs no check. */
const PADDING = 4;

const shared = Buffer.allocUnsafeSlow(1 << 17);

export const unitAt = (text: string, at: number): number => Math.min(text.charCodeAt(at), HIGHEST);

const narrowed = (wide: string): string => String.fromCharCode(wide === '\uFEFF' ? Char.NoBreakSpace : HIGHEST);

/** They are valid only until the next call. */
export function unitsOf(text: string): Uint8Array {
  const units = text.length + PADDING <= shared.length ? shared : Buffer.allocUnsafeSlow(text.length + PADDING);
  units.write(WIDE.test(text) ? text.replace(WIDE, narrowed) : text, 'latin1');
  for (let index = 0; index < PADDING; index++) units[text.length + index] = 0;
  return units;
}
