// The many ways in which a Gradle script refers to a variable, as one dotted name.
import { plainText, type Statement, type Term } from './script.js';

/** All of these lead to the project's own variables. */
const OWNERS = /^((project|rootProject|parent|buildscript|ext|extra|properties|providers)\.)+/;
/** Calls that give the variable which they name, or else the value that they are called on. */
const GETTERS = ['property', 'findProperty', 'getProperty', 'gradleProperty', 'get', 'toString'];

/** The name of `a.b`, `a['b']` or `property("b")`. Undefined for any other expression. */
export function dottedName(terms: Statement): string | undefined {
  const names: string[] = [];
  for (const [index, term] of terms.entries()) {
    const isAfterDot = terms[index - 1]?.kind === '.';
    const key = keyIn(term);
    if (term.kind === '.' || term.kind === '!') continue;
    if (term.kind === 'word' && (index === 0 || isAfterDot)) names.push(term.text);
    else if (term.kind === 'string' && isAfterDot) names.push(plainText(term));
    else if (term.kind === '[' && index > 0 && key !== undefined) names.push(key);
    else if (term.kind !== '(' || !GETTERS.includes(names.pop() ?? '')) return undefined;
    else if (key !== undefined) names.push(key);
    else if (term.inside.length > 0) return undefined;
  }
  return names.join('.').replace(OWNERS, '') || undefined;
}

/** The string in a bracket that holds nothing else. */
function keyIn({ inside }: Term): string | undefined {
  const [first, ...more] = inside.flat();
  return first?.kind === 'string' && more.length === 0 ? plainText(first) : undefined;
}
