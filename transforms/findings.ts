import type { FindingKind } from '../src/rewrite/transform.js';

export const FINDINGS: readonly FindingKind[] = [];
