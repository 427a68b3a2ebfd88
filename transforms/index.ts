import type { Catalog } from '../src/rewrite/transform.js';
import { bracketAnnotations } from './bracket-annotations.js';
import { FINDINGS } from './findings.js';
import { localModifiers } from './local-modifiers.js';
import { prefixLabels } from './prefix-labels.js';

export const CATALOG: Catalog = { transforms: [prefixLabels, bracketAnnotations, localModifiers], findings: FINDINGS };
