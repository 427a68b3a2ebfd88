// The members of the built-in types that were functions before 1.0, and so left their names free for properties.
import type { Type } from '../../../src/rewrite/facts.js';
import { isA } from '../../../src/rewrite/types.js';
import { PROPERTIES } from '../declarations/overrides.js';

const ROWS: typeof PROPERTIES = [
  ...PROPERTIES,
  ['name', ['kotlin.Enum'], 'name'],
  ['ordinal', ['kotlin.Enum'], 'ordinal'],
];

/** The old function, if one of these types has gained a property of this name for it. */
export const addedProperty = (name: string, types: readonly (Type | undefined)[]): string | undefined =>
  ROWS.find(([, classes, now]) => now === name && types.some((type) => isA(type, ...classes)))?.[0];

/** The names of all the properties that these types have gained. */
export const addedProperties = (types: readonly Type[]): string[] =>
  ROWS.filter(([, classes]) => types.some((type) => isA(type, ...classes))).map(([, , now]) => now);

/** These had no function before them, and no class of a project can inherit them. */
export const isOfProgression = (name: string, type: Type | undefined): boolean =>
  /^(first|last|step|endInclusive)$/.test(name) &&
  isA(type, ...['Int', 'Long', 'Char'].map((item) => `kotlin.ranges.${item}Progression`));
