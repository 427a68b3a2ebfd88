import { span } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { sidesOf } from '../calls/plain-calls.js';
import { byFile, familyOf, functionsFor, renaming, rootsOf } from '../members.js';

/** For each name of today, the old one and how many parameters it has. */
export const OLD_NAMES = new Map<string, readonly [string, number]>([
  ['rem', ['mod', 1]],
  ['remAssign', ['modAssign', 1]],
  ['unaryPlus', ['plus', 0]],
  ['unaryMinus', ['minus', 0]],
]);

const BY_OPERATOR: Readonly<Record<string, readonly string[]>> = {
  '%': ['rem'],
  '%=': ['rem', 'remAssign'],
  '+': ['unaryPlus'],
  '-': ['unaryMinus'],
};

export const operatorNames: Fix = {
  id: 'operator-names',
  summary: 'The operator % is called rem, and the unary + and - are unaryPlus and unaryMinus.',
  example: {
    before: 'class Cents(val n: Int) { fun minus() = Cents(-n) }\nval debt = (-Cents(5)).n',
    after: 'class Cents(val n: Int) { operator fun unaryMinus() = Cents(-n) }\nval debt = (-Cents(5)).n',
  },
  errors: [
    'INAPPLICABLE_OPERATOR_MODIFIER',
    'UNRESOLVED_REFERENCE',
    'UNRESOLVED_REFERENCE_WRONG_RECEIVER',
    'NONE_APPLICABLE',
    'ARGUMENT_TYPE_MISMATCH',
  ],

  *mend(error, file) {
    const { project, syntax } = file;
    const token = syntax.tokens.after(error.start - 1);
    const node = syntax.nodeAt(token);
    const declared = error.name === 'INAPPLICABLE_OPERATOR_MODIFIER' ? node.closest('function') : undefined;
    const written =
      node.is('prefixOperator') || (node.is('operator') && token.text.startsWith('%'))
        ? BY_OPERATOR[token.text]
        : undefined;
    const receiver =
      written &&
      (node.is('operator')
        ? file.typeAt(sidesOf(node).left)
        : file.typeAt(span(token.next.start, (node.parent as Node).end)));

    for (const [name, [old, arity]] of OLD_NAMES) {
      const candidates = declared
        ? [file.symbolOf(declared) ?? []].flat()
        : written?.includes(name)
          ? functionsFor(receiver, old, project)
          : [];
      const meant = candidates.filter(
        (symbol) =>
          symbol.name === old && symbol.parameters.length === arity && rootsOf(symbol).every(({ place }) => place),
      );
      if (meant.length > 0)
        yield byFile(
          renaming(
            meant.flatMap((symbol) => familyOf(symbol, project)),
            name,
            project,
          ),
        );
    }
  },
};
