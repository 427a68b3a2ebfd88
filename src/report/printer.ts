import type { Catalog } from '../rewrite/transform.js';
import type { ProjectResult } from '../run/results.js';
import type { Colours } from './colours.js';

export interface PrintContext {
  readonly colours: Colours;
  readonly catalog: Catalog;
}

export type Printer = (result: ProjectResult, context: PrintContext) => string | Buffer;
