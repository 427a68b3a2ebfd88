import type picocolors from 'picocolors';
import { load } from '../lazy.js';

export type Colours = ReturnType<typeof picocolors.createColors>;

export const colours = (isEnabled: boolean): Colours =>
  (load('picocolors') as typeof picocolors).createColors(isEnabled);

/** Keeps control characters in a file's name or text from acting on the terminal. */
// eslint-disable-next-line no-control-regex
export const printable = (text: string): string => text.replace(/[\x00-\x08\x0a-\x1f\x7f-\x9f]/g, '\uFFFD');
