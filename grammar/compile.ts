// Compiles the grammars to the recipes and rules that src/syntax loads. The build runs this from the project's root.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as ohm from 'ohm-js';
import { characterOf, lettersOf } from '../src/syntax/parsing/alphabet.js';
import { rulesOf } from './to-rules.js';

const source = (name: string): string => readFileSync(`grammar/${name}.ohm`, 'utf8');

const rangeOf = (terminal: string): string => `"${lettersOf(terminal).map(characterOf).join('".."')}"`;

const overTokens = (grammar: string): string =>
  grammar.replace(/\/\/.*|"([^"\n]+)"/g, (_, terminal?: string) => (terminal === undefined ? '' : rangeOf(terminal)));

function save(name: string, grammar: ohm.Grammar): void {
  const recipe = (grammar as ohm.Grammar & { toRecipe(): string }).toRecipe();
  // Positions in the grammar's source serve only Ohm's own messages, and slow the loading down.
  const withoutSource = JSON.stringify(JSON.parse(recipe), (key, value: unknown) =>
    key === 'source' || key === 'sourceInterval' ? undefined : value,
  );
  writeFileSync(`dist/grammars/${name}.json`, withoutSource);
}

mkdirSync('dist/grammars', { recursive: true });
const Kotlin = ohm.grammar(overTokens(source('kotlin')));
const anyKotlin = ohm.grammar(overTokens(source('legacy')), { Kotlin });
save('kotlin', anyKotlin);
writeFileSync('dist/grammars/kotlin-rules.json', JSON.stringify(rulesOf(anyKotlin)));
save('java', ohm.grammar(source('java')));
