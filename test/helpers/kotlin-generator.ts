import fc from 'fast-check';

export const one = (...choices) =>
  fc.oneof(...choices.map((choice) => (typeof choice === 'string' ? fc.constant(choice) : choice)));

/** Fills a template with generated parts. */
export const code = (texts, ...parts) =>
  fc.tuple(...parts).map((values) => texts.map((text, index) => text + (values[index] ?? '')).join(''));

/** Comments and strings hold old syntax between « and », which must come through untouched. */
const decoy = code`«${one('[A] fun f()', '@loop for', 'trait T', 'class object', 'é 😀 ]')}»`;
const comment = one('', '', '', code`/* ${decoy} */ `);
const lineEnd = one('\n', '\n', '\n\n', code` // ${decoy}\n`);
export const lines = (item, maxLength) =>
  fc.array(code`${item}${lineEnd}`, { maxLength }).map((items) => items.join(''));

const name = one('a', 'b', 'value', 'field', 'trait', '`x y`');
const type = one('Int', 'Long', 'Any?', 'List<[A] T>', 'Map<K, *>', '(Int) -> Unit', 'p.Q');
const entry = one('A', 'p.B', 'Two(1, "x")', 'suppress("X")', 'Tags(array("t"))');
const mark = one(code`[${comment}${entry}] `, code`[${entry} ${comment}${entry}]\n`, code`@${entry} `);
const modifiers = one('', '', mark, 'private ', code`${mark}open `);
const memberModifiers = one(modifiers, code`${entry} `, code`${entry}\n`, 'inline ', 'platformStatic ');

const { member } = fc.letrec((tie) => {
  const nested = (...choices) => fc.oneof({ maxDepth: 4, depthIdentifier: 'kotlin' }, ...choices);
  const [expression, block] = [tie('expression'), tie('block')];
  return {
    expression: nested(
      one(name, '1', 'null', code`"${decoy}"`, 'javaClass<C>()', 'm[Key]'),
      code`${expression} ${one('+', '?:\n', 'to', '==', 'identityEquals')} ${expression}`,
      code`f(${comment}${expression}, n = ${mark}${name})`,
      code`array(${expression}${comment})`,
      code`(${name} ${comment}: ${type})`,
      code`"\${${name}[Key]} ${decoy}"`,
      code`g { ${one('', 'x -> ', '(x, y) -> ', '(x: Int): Any -> ', '() -> ')}${expression} }`,
      code`g ${one('@l ', 'l@ ')}{ return${one('@l', ' @l')} ${expression} }`,
      code`(if (${expression}) ${block}\nelse ${expression})`,
      code`when { ${name}, ${name} -> ${expression}\n else -> ${block} }`,
      code`object : I {\n${lines(tie('member'), 2)}}`,
    ),
    statement: nested(
      expression,
      code`${modifiers}val ${name} = ${expression}`,
      code`${modifiers}class L`,
      code`${one('@o ', 'o@ ', '@o\n')}for (${one('', 'val ')}i in ${name}) { if (i) break${one('@o', ' @o')} }`,
      code`h()\n[A] { ${expression} }`,
      code`return ${one('', '[A] ')}${expression}`,
    ),
    block: code`{\n${lines(tie('statement'), 3)}}`,
    member: nested(
      code`${memberModifiers}val ${name}: ${type} = ${expression}`,
      code`${memberModifiers}var p = 0\n${one('', '[A] ')}set(v) { ${one('$p', 'field')} = v }`,
      code`${memberModifiers}fun ${one('f', 'f<T>', '<T> T.f')}(${one('', mark, 'A ')}x: ${type}) ${block}`,
      code`${memberModifiers}${one('trait', 'interface')} T {\n${lines(tie('member'), 2)}}`,
      code`${memberModifiers}class C ${one('', '[A] ', 'private ')}(${modifiers}val c: Int) {\n${one('', '{ a() }\n', 'class object {}\n')}${lines(tie('member'), 3)}}`,
      code`enum class E {\n${one('X Y', 'X, Y;', 'X : E(1)\nY : E(2)')}${lineEnd}fun f() {}${lineEnd}}`,
    ),
  };
});

/** Old and mixed Kotlin that parses. */
export const kotlinSource = code`${one('', 'package p\n', 'import kotlin.platform.platformStatic\n')}${lines(member, 4)}`;

export const DEFINITIONS = {
  'Definitions.java': '@interface A {} @interface Two { int n(); String s(); } @interface Tags { String[] value(); }',
};
