// The formats of --format. Each printer is loaded when it is chosen.
import type { Printer } from './printer.js';

const PRINTERS = {
  diff: async () => (await import('./patch.js')).printPatch,
  json: async () => (await import('./json.js')).printJson,
  stat: async () => (await import('./stat.js')).printStat,
  html: async () => (await import('./html.js')).printHtml,
  sarif: async () => (await import('./sarif.js')).printSarif,
  github: async () => (await import('./github.js')).printGithub,
} satisfies Record<string, () => Promise<Printer>>;

export type Format = keyof typeof PRINTERS;
export const FORMATS = Object.keys(PRINTERS) as Format[];

export const printerOf = (format: Format): Promise<Printer> => PRINTERS[format]();
