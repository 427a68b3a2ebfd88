import { insert, note, remove } from '../../../src/rewrite/edits.js';
import type { Sym } from '../../../src/rewrite/facts.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import { admitsNull } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { parametersOf, typeOf } from '../../../src/syntax/parts/declarations.js';
import { isNullable } from '../../../src/syntax/parts/types.js';
import { declarationAround } from '../members.js';

export const overrideNullability: Fix = {
  id: 'override-nullability',
  summary: "An override of a Java method follows that method's annotations of nullability, with T & Any where it must.",
  example: {
    files: {
      'Sink.java': 'public interface Sink<T> { int put(@org.jetbrains.annotations.NotNull T item); }',
      'org/jetbrains/annotations/NotNull.java': 'package org.jetbrains.annotations; public @interface NotNull {}',
    },
    before: 'class Hashes<T> : Sink<T> { override fun put(item: T) = item.hashCode() }',
    after: 'class Hashes<T> : Sink<T> { override fun put(item: T & Any) = item.hashCode() }',
  },
  errors: ['NOTHING_TO_OVERRIDE', 'RETURN_TYPE_MISMATCH_ON_OVERRIDE'],

  *mend(error, file) {
    const fun = declarationAround(error, file, 'function');
    const own = fun && file.symbolOf(fun);
    if (!fun || !own) return;
    if (error.name.startsWith('RETURN')) {
      const type = typeOf(fun);
      if (type && own.type?.symbol?.kind === 'typeParameter' && !isNullable(type) && error.message.includes('& Any'))
        yield file.rewrite(insert(type.end, ' & Any'));
      return;
    }
    for (const above of error.symbols.filter((each) => each.isJava && hasSameClasses(each, own))) {
      const edits = parametersOf(fun).flatMap((parameter, index) => {
        const [type, wanted, given] = [typeOf(parameter), above.parameters[index]?.type, own.parameters[index]?.type];
        if (!type || !wanted || !given || wanted.isPlatform) return [];
        if (wanted.isNullable) return given.isNullable ? [] : [insert(type.end, '?')];
        const isOpen = given.symbol?.kind === 'typeParameter' && admitsNull({ ...given, isNullable: false });
        return withoutNull(type, isOpen && error.message.includes('& Any'));
      });
      const doubt = `Java says that ${own.name} gets no null here, and Kotlin now throws if it does; check its callers`;
      const tookNull = edits.some(({ start, end }) => end > start);
      yield { ...file.rewrite(edits), notes: tookNull ? [note('changed-behaviour', error, doubt)] : [] };
    }
  },
};

const hasSameClasses = (above: Sym, own: Sym): boolean =>
  above.parameters.length === own.parameters.length &&
  above.parameters.every(
    ({ type }, index) =>
      type?.symbol?.kind === 'typeParameter' ||
      type?.name?.replace('Mutable', '') === own.parameters[index]?.type?.name?.replace('Mutable', ''),
  );

const withoutNull = (type: Node, isOpen: boolean): Edit[] => [
  ...(isNullable(type) ? [remove(type.last)] : []),
  ...(isOpen && !type.text.includes('&') ? [insert(type.end, ' & Any')] : []),
];
