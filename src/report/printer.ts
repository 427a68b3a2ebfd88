import type { Catalog } from '../rewrite/transform.js';
import type { ProjectResult } from '../run/results.js';
import type { Colours } from './colours.js';

export interface PrintContext {
  readonly colours: Colours;
  readonly catalog: Catalog;
}

export type Printer = (result: ProjectResult, context: PrintContext) => string | Buffer;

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
