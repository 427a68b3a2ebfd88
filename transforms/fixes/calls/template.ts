// The expression of a ReplaceWith, or of a row of the tables.
import { unlessItFails } from '../../../src/errors.js';
import { memoized } from '../../../src/lazy.js';
import { isInReach } from '../../../src/names/locals.js';
import type { Node } from '../../../src/syntax/node.js';
import { nameOf } from '../../../src/syntax/parts/declarations.js';
import { isCalled, partsOf } from '../../../src/syntax/parts/expressions.js';
import { Syntax } from '../../../src/syntax/syntax.js';

export interface Template {
  readonly syntax: Syntax;
  readonly expression: Node;
  /** Its names that stand alone and each `this`, in the order of the text. Those that its lambdas declare are left out. */
  readonly words: readonly Node[];
  /** The names that its lambdas declare. */
  readonly declared: readonly string[];
}

/** Undefined if the text is not one expression. */
export const templateOf = memoized((text: string) => unlessItFails(() => parsed(text)));

function parsed(text: string): Template | undefined {
  const syntax = new Syntax(text.trim(), { isScript: true, isEager: true });
  const [expression, other] = syntax.root.children;
  if (!expression?.is('expression') || other) return undefined;
  const locals = syntax.find(['lambdaParameter', 'property'], []).filter(nameOf);
  const isLocal = (word: Node): boolean =>
    locals.some((local) => nameOf(local) === nameOf(word) && isInReach(local, word));
  const words = syntax.find(['reference', 'self'], []).filter((word) => !isLocal(word));
  return { syntax, expression, words, declared: locals.flatMap((local) => nameOf(local) ?? []) };
}

export const usesIn = ({ words }: Template, name: string): Node[] =>
  words.filter((word) => (nameOf(word) ?? word.text) === name);

/** Whether a word is evaluated later, or not always, or more than once. */
export function isDeferred(word: Node): boolean {
  const isCondition = (holder: Node): boolean => !!holder.children[0]?.contains(word);
  const skips = (part: Node): boolean =>
    part.end <= word.start && (part.first.kind === '?.' || ['&&', '||', '?:'].includes(part.text));
  return word.ancestors.some(
    (around) =>
      around.is('lambda', 'function', 'objectLiteral', 'try') ||
      (around.is('if', 'when') && !isCondition(around)) ||
      around.children.some(skips),
  );
}

/** The argument that is just this word. */
export function argumentAt(word: Node): Node | undefined {
  const expression = word.parent?.parent;
  return partsOf(expression).length === 1 && expression?.parent?.is('argument') ? expression.parent : undefined;
}

const TOP_LEVEL =
  /Of$|^(run|with|require\w*|check\w*|error|lazy|print(ln)?|assert\w*|build\w+|empty\w+|generateSequence|compare\w*By\w*|[A-Z].*)$/;

/**
 * A ReplaceWith leaves `this` out, and only the compiler can tell the receiver's members from other names. These are the
 * readings with each `this.` written, members first as in Kotlin.
 */
export function readingsOf(text: string, parameters: readonly string[], hasReceiver: boolean): string[] {
  const template = templateOf(text);
  if (!template || !hasReceiver) return template ? [text] : [];
  const isPackage = (word: Node): boolean =>
    /^(kotlin|kotlinx|java|javax|org|com)$/.test(word.text) && !!word.next?.is('memberAccess');
  const open = template.words.filter(
    (word) =>
      word.is('reference') &&
      word.parent?.is('operand') &&
      ![...parameters, 'it'].includes(nameOf(word) ?? '') &&
      !TOP_LEVEL.test(word.text) &&
      !isPackage(word),
  );
  const qualifying = (words: readonly Node[]): string =>
    words.reduceRight(
      (result, { start }) => `${result.slice(0, start)}this.${result.slice(start)}`,
      template.syntax.text,
    );
  const readings = [
    open,
    open.filter((word) => word.start === 0 || !isCalled(word)),
    open.filter((word) => !isCalled(word)),
    [],
  ];
  return [...new Set(readings.map(qualifying))];
}

/** The functions, classes and members that a template names. */
export const namesIn = ({ syntax, words }: Template, parameters: readonly string[]): string[] =>
  [
    ...words.filter(({ text }) => text !== 'it' && !parameters.includes(text)),
    ...syntax.find('memberAccess', []),
  ].flatMap((node) => nameOf(node) ?? []);
