// Nested scopes in which few names are declared again and again. The generator knows what each use means.
import assert from 'node:assert/strict';
import { projectInMemory } from '../../src/definitions/project.js';
import { Names } from '../../src/names/names.js';
import { Syntax } from '../../src/syntax/syntax.js';
import { drawn } from './property.js';

/** A declaration has its number in a comment behind its name. `#` stands for that name. */
const KINDS = {
  x: { use: 'value', declared: 'val # = 0', used: (name) => `val used = ${name}` },
  y: { use: 'value', declared: 'var #: Int = 0', used: (name) => `println(${name})` },
  f0: { use: { given: 0 }, declared: 'fun #() {}', used: (name) => `${name}()` },
  f1: { use: { given: 1 }, declared: 'fun #(n: Int) {}', used: (name) => `${name}(1)` },
  T: { use: 'type', declared: 'open class #', used: (name) => `emptyList<${name}>()` },
};
const nameOfKind = (kind) => kind.replace(/\d/, '');

function project({ below, pick, some }) {
  let count = 0;
  const fresh = (prefix) => `${prefix}${++count}`;
  const marked = (kind, into) => `${nameOfKind(kind)}/*${(into[kind] = fresh('d'))}*/`;
  const declaration = (kind, into) => KINDS[kind].declared.replace('#', marked(kind, into));
  const declarations = (into, kinds = Object.keys(KINDS)) =>
    kinds.filter(() => below(3) === 1).map((kind) => declaration(kind, into));
  const lines = (...parts) => parts.flat().join('\n');

  // As in Kotlin, any local comes before the members of any `this`, and those before the file's names.
  const withLocals = (scope, locals) => ({ ...scope, locals: { ...scope.locals, ...locals } });
  const withMembers = (scope, members) => ({ ...scope, members: { ...scope.members, ...members } });
  const onlyTypes = ({ T }) => (T ? { T } : {});
  const withoutTypes = (members) => Object.fromEntries(Object.entries(members).filter(([kind]) => kind !== 'T'));

  function use(scope) {
    const kind = pick(Object.keys(KINDS));
    const meant = scope.locals[kind] ?? scope.members[kind] ?? scope.top[kind] ?? 'default';
    return KINDS[kind].used(`${nameOfKind(kind)}/*${kind} means ${meant}*/`).replace('used', fresh('u'));
  }

  function block(outer, depth) {
    const own = {};
    const statements = some(4, () => {
      const kind = pick(Object.keys(KINDS));
      const scope = withLocals(outer, own);
      const choice = below(depth > 0 ? 4 : 2);
      if (choice > 1) return nested(scope, depth - 1);
      if (choice === 0 || own[kind]) return use(scope);
      if (!['x', 'y'].includes(kind) || below(2) === 0) return declaration(kind, own);
      const value = `run {\n${use(scope)}\n1 to 2 }`;
      return below(2) ? `val (${marked(kind, own)}, _) = ${value}` : `val ${marked(kind, own)} = ${value}`;
    });
    return lines('', statements, use(withLocals(outer, own)), '');
  }

  function nested(scope, depth) {
    const bound = {};
    const name = () => marked(pick(['x', 'y']), bound);
    const outside = () => `run {\n${use(scope)}\n1 }`;
    const inside = (around = scope) => block(withLocals(around, bound), depth);
    const inBase = withMembers(scope, withoutTypes(base));
    return pick([
      () => `if (true) {${inside()}} else {${inside()}}`,
      () => `for (${name()} in 0..${outside()}) {${inside()}}`,
      () => `for ((${name()}, _) in listOf(1 to 2)) {${inside()}}`,
      () => `listOf(${outside()}).forEach { ${name()} ->${inside()}}`,
      () => `listOf(1 to 2).forEach { (_, ${name()}) ->${inside()}}`,
      () => `try {${inside()}} catch (${name()}: Exception) {${inside()}} finally {${block(scope, depth)}}`,
      () => `when (val ${name()} = 1) { else -> {${inside()}} }`,
      () => `do { ${declaration('x', bound)} } while (run {${inside()}false })`,
      () => `fun ${fresh('g')}(${name()}: Int) {${inside()}}`,
      () => `fun <${marked('T', bound)}> ${fresh('g')}() {${inside()}}`,
      () => `val ${fresh('g')} = fun(${name()}: Int) {${inside()}}`,
      () => `fun Base.${fresh('g')}() {${inside(inBase)}}`,
      () => `with(Base()) {${inside(inBase)}}`,
      () => `inBase {${inside(inBase)}}`,
      () => {
        const members = {};
        const own = declarations(members, ['x', 'y', 'f0', 'f1']);
        return lines(`val ${fresh('o')} = object {`, own, `fun g() {${inside(withMembers(scope, members))}}`, '}');
      },
    ])();
  }

  function type(outer, depth, modifier = '') {
    const [members, statics, parameters] = [{}, {}, {}];
    const inherited = below(3) === 1 ? base : {};
    const parameter = below(2) ? `${marked('x', parameters)}: Int` : '';
    const own = declarations(
      members,
      Object.keys(KINDS).filter((kind) => !inherited[kind] && !(modifier && kind === 'T')),
    );
    const companion = declarations(
      statics,
      ['x', 'y', 'f0', 'f1'].filter(() => !modifier),
    );
    const scope = withMembers(outer, { ...statics, ...inherited, ...members });
    const early = withLocals(scope, parameters);
    const body = some(3, () =>
      pick([
        () => `fun ${fresh('g')}() {${block(scope, depth)}}`,
        () => `init {${block(early, depth)}}`,
        () => `val ${fresh('p')}: Any = run {${block(early, depth)}1 }`,
        () => `val ${fresh('p')}: Int get() {${block(scope, depth)}return 1 }`,
        () => {
          const value = {};
          const name = marked('y', value);
          return `var ${fresh('p')} = 0\nset(${name}) {${block(withLocals(scope, value), depth)}}`;
        },
        () => (depth > 0 ? type(scope, depth - 1, 'inner ') : ''),
        () =>
          depth > 0 && !modifier
            ? type(withMembers(outer, { ...statics, ...onlyTypes({ ...inherited, ...members }) }), depth - 1)
            : '',
      ])(),
    );
    const header = `${modifier}class ${fresh('C')}(${parameter})${inherited === base ? ' : Base()' : ''} {`;
    return lines(header, body, own, companion.length > 0 ? lines('companion object {', companion, '}') : [], '}');
  }

  const [base, starred, named, inPackage] = [{}, {}, {}, {}];
  const files = {
    'Base.kt': lines('package app', 'open class Base {', declarations(base), '}', 'fun inBase(g: Base.() -> Unit) {}'),
    'Starred.kt': lines('package starred', 'class Other', declarations(starred)),
    'Named.kt': lines('package named', declarations(named)),
    'Sibling.kt': lines('package app', declarations(inPackage)),
  };
  const imports = new Set(Object.keys(named).map((kind) => `import named.${nameOfKind(kind)}`));
  const own = declarations(
    inPackage,
    Object.keys(KINDS).filter((kind) => !inPackage[kind]),
  );
  const scope = { locals: {}, members: {}, top: { ...starred, ...inPackage, ...named } };
  const code = below(2) ? type(scope, 2) : `fun main() {${block(scope, 3)}}`;
  return { ...files, 'Main.kt': lines('package app', 'import starred.*', [...imports], code, own) };
}

/** For each marked use in `Main.kt`, what it means and what the resolver says. */
export function answersIn(files) {
  const syntax = new Syntax(files['Main.kt']);
  const names = new Names(syntax, projectInMemory(files), { path: 'Main.kt', syntax });
  return [...syntax.text.matchAll(/(\w+)\/\*(\w+) means (\w+)/g)].map(({ 1: name, 2: kind, 3: meant, index }) => {
    const meaning = names.meaningOf(name, syntax.nodeAt(syntax.tokens.at(index)), KINDS[kind].use);
    const { node, file } = meaning.declared ?? {};
    return { meant, said: node ? /\/\*(d\d+)/.exec(file.syntax.text.slice(node.start))[1] : meaning.kind };
  });
}

export const scopes = {
  name: 'a name means the declaration that is in reach, or is unknown',
  inputs: drawn(project, 400),
  runs: 200,
  check(files) {
    for (const { meant, said } of answersIn(files))
      assert(said === meant || said === 'unknown', `a name is resolved wrongly\n${meant} is taken for ${said}`);
  },
};
