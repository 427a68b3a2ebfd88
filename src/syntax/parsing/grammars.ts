import type * as Ohm from 'ohm-js';
import { load } from '../../lazy.js';

const RECIPES = { kotlin: () => load('#grammars/kotlin'), java: () => load('#grammars/java') };

/** Grammars are compiled to recipes by the build, as loading one from its text would take longer than most runs. */
export function loadGrammar(name: keyof typeof RECIPES): Ohm.Grammar {
  const ohm = load('ohm-js') as { makeRecipe(recipe: unknown): Ohm.Grammar };
  return ohm.makeRecipe(RECIPES[name]());
}
