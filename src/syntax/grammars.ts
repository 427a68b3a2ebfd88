import type * as Ohm from 'ohm-js';
import { load } from '../lazy.js';

/** Grammars are compiled to recipes by the build, as loading one from its text would take longer than most runs. */
export function loadGrammar(name: 'kotlin' | 'java'): Ohm.Grammar {
  const ohm = load('ohm-js') as { makeRecipe(recipe: unknown): Ohm.Grammar };
  return ohm.makeRecipe(load(`#grammars/${name}`));
}
