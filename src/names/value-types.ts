import { ARRAY_MAKERS, COLLECTION_MAKERS } from '../definitions/platform.js';
import type { Node } from '../syntax/node.js';
import { typeOf } from '../syntax/parts/declarations.js';
import { callOf, partsOf } from '../syntax/parts/expressions.js';
import { lastSegment } from '../syntax/parts/header.js';

const MAKES_DATA = /^\p{Lu}|[a-z](Of|Array|List|Set|Map)$|OfNulls$/u;

/** Whether neither its declaration nor the look of its value tells a variable's type. */
export function hasUntoldType(variable: Node): boolean {
  if (!variable.is('property') || typeOf(variable)) return false;
  const value = variable.child('value')?.child('expression');
  const [first, second] = partsOf(value);
  const callee = lastSegment(
    callOf(value)?.name ??
      (first?.is('reference') && second?.is('arguments', 'typeArguments') && value?.last.kind === '{…}'
        ? first.text
        : ''),
  );
  const isData =
    (!second && !!first?.is('literal', 'string')) ||
    MAKES_DATA.test(callee) ||
    [...ARRAY_MAKERS, ...COLLECTION_MAKERS].includes(callee);
  return !isData;
}
