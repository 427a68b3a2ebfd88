// Calls of a function with a ReplaceWith. Each is run as it stands and as it is expanded, and must do the same.
import assert from 'node:assert/strict';
import { readAnswer } from '../../src/compiler/answer.js';
import { compiledProject } from '../../src/compiler/compiled-project.js';
import { stepsFor, survey } from '../../src/compiler/plan.js';
import { Round } from '../../src/compiler/round.js';
import { projectInMemory } from '../../src/definitions/project.js';
import { Draft } from '../../src/engine/draft.js';
import { settingsFrom } from '../../src/engine/settings.js';
import { FileViews } from '../../src/engine/source-file.js';
import { Syntax } from '../../src/syntax/syntax.js';
import { deprecations } from '../../transforms/fixes/library/deprecations.js';
import { CATALOG } from '../../transforms/index.js';
import { compiled } from './evaluator.js';
import { drawn } from './property.js';

const OPERATORS = ['+', '*', '-', 'shl', '..', '?:', '==', '&&', '||', 'in'];

/** `§` is a fresh number. The plain names are values that a template or its expansion may declare too. */
const RECEIVERS = ['note(§)', 'p', 'nothing(§)', 'changing', 'it', 'x', 'a', 'receiver', 'p?.note(§)', '(note(§) + 1)'];
const ARGUMENTS = [
  ...RECEIVERS,
  '§',
  '-note(§)',
  'if (note(§)) note(§) else §',
  '"« $it »"',
  'note(§, /* c§ */ a)',
  'note(§) // c§\n.size',
  ...OPERATORS.map((operator) => `note(§) ${operator} x`),
  'note(§)\n+ §',
];
const LAMBDAS = ['{ note(it) }', '{ x -> note(x, a) }', '{ note(§) // c§\n}'];
const PLACES = [
  '¶',
  '2 * ¶',
  '¶ * 2',
  '-¶',
  '¶.size',
  '¶?.note(§)',
  'note(note(§), ¶)',
  'note(§) shl ¶ ?: 1',
  'note(§)\n¶',
  'if (p) ¶ else 1',
  '¶\nnote(§)',
  'return ¶',
];

function callWithTemplate({ below, pick, some }) {
  const values = some(3, (index) => 'abc'[index]);
  const receiver = pick(['', '', '.', '?.']);
  const hasBlock = below(4) === 1;
  const words = [...values, ...(receiver ? ['this'] : []), '1'];

  // Names that end in "Of" are taken for functions of the library, and get no `this.` before them.
  function term(depth, known) {
    const inner = () => term(depth - 1, known);
    const operand = () => (below(2) ? `(${inner()})` : pick(known));
    return pick([
      () => pick(known),
      ...(depth === 0
        ? []
        : [
            () => `${operand()} ${pick(OPERATORS)} ${operand()}`,
            () => `listOf(${some(3, inner).join(', ')})`,
            () => `listOf(${values.join(', ')})`,
            () => `${operand()}${pick(['.', '?.'])}with(${inner()})`,
            () => `${operand()}.size`,
            () => `${operand()}.first().with(${inner()})`,
            () => `-${operand()}`,
            () => `if (${inner()}) ${operand()} else ${inner()}`,
            () => `${operand()}.map { x -> ${term(depth - 1, [...known, 'x'])} }`,
            () => `${operand()}.map { a -> ${term(depth - 1, [...known, 'a'])} }`,
            () => `${operand()}.map { ${term(depth - 1, [...known, 'it'])} }`,
            () => `listOf(${inner()}) ${pick(OPERATORS)} ${operand()}`,
            () => `"« $${pick(words.filter((word) => word !== '1').concat('{1}'))} »"`,
          ]),
    ])();
  }
  const body = term(2, words);
  const template = hasBlock ? pick([`listOf(${body}, block)`, `(${body}).map(block)`, 'listOf(block)']) : body;

  const gap = () => (below(5) === 1 ? pick([' ', '\n', ' /* c§ */ ', ' // c§\n']) : '');
  const isNamed = below(4) === 1;
  const isTrailing = hasBlock && below(2) === 0;
  const parameters = [...values, ...(hasBlock ? ['block'] : [])];
  const listed = isTrailing ? values : parameters;
  // `‹name›` marks the end of an argument.
  const argument = (name) => `${pick(name === 'block' ? LAMBDAS : ARGUMENTS)}‹${name}›`;
  const list = (isNamed && below(2) ? listed.toReversed() : listed).map(
    (name) => `${gap()}${isNamed ? `${name} = ` : ''}${argument(name)}${gap()}`,
  );
  const before = receiver && `${pick(RECEIVERS)}${gap()}${receiver}`;
  const call = `${before}old(${list.join(',')})${isTrailing ? ` ${argument('block')}` : ''}`;
  let count = 0;
  const marked = pick(PLACES)
    .replace('¶', () => call)
    .replaceAll('§', () => ++count);
  return { marked, template, parameters, isOfLibrary: below(3) === 1 };
}

const [OPENING, CLOSING] = ['fun main() {\n', '\n}\n'];
const unmarked = (text) => text.replace(/‹\w+›/g, '');

/** What the compiler would say of the call. */
function answerFor(text, { marked, template, parameters, isOfLibrary }) {
  const at = (start, name) => ({ start, end: start + name.length, nameStart: start, name });
  const place = at(text.indexOf('old('), 'old');
  const given = [...marked.matchAll(/‹(\w+)›/g)].map(({ 1: name, index }) => [
    OPENING.length + unmarked(marked.slice(0, index)).length,
    name,
  ]);
  const calls = [
    { ...place, symbol: 0, arguments: given, receiver: text.includes('.old(') ? 0 : undefined },
    ...[...text.matchAll(/changing/g)].map(({ index }) => ({ ...at(index, 'changing'), symbol: 1 })),
  ];
  const old = {
    kind: 'function',
    qualifiedName: isOfLibrary ? 'kotlin.old' : 'lib.old',
    parameters: parameters.map((name) => ({ name })),
    replaceWith: template,
  };
  return JSON.stringify({
    errors: [{ ...place, path: 'A.kt', name: 'DEPRECATION_ERROR' }],
    files: [{ path: 'A.kt', calls }],
    types: [{ name: 'kotlin.Any' }],
    symbols: [old, { kind: 'property' }],
  });
}

const SETTINGS = settingsFrom({ compile: true }, CATALOG);

/** The code after one round of the fix. */
export function expanded(input) {
  const [path, text] = ['A.kt', OPENING + unmarked(input.marked) + CLOSING];
  const source = { path, text, project: projectInMemory({}) };
  const drafts = new Map([[path, Draft.of(source)]]);
  const facts = readAnswer(answerFor(text, input), new Map([[path, text]]));
  const views = new FileViews(drafts.get(path).original, source, SETTINGS);
  const project = compiledProject([{ path, views, isNamed: true }], drafts, facts);
  const { candidates, notes } = survey(project, {
    fixes: [deprecations],
    drafts,
    named: new Set([path]),
    refused: new Set(),
  });
  assert.deepEqual(notes.get(path), []);
  return new Round(stepsFor(candidates), drafts, facts).drafts.get(path).text.slice(OPENING.length, -CLOSING.length);
}

function outcomeOf(code, { template, parameters, isOfLibrary }) {
  const effects = [];
  const old = (receiver, given) => {
    const values = given.map(({ name, value, isTrailing }, index) => [
      isTrailing ? 'block' : name || parameters[index],
      value,
    ]);
    return compiled(template)({ effects, this: receiver, ...Object.fromEntries(values) });
  };
  const value = compiled(code)({ effects, old, it: 'outer' });
  // What the standard library's templates call has no effects.
  const counted = effects.filter(({ name }) => !isOfLibrary || /^(note|nothing|changing)$/.test(name));
  return { value, effects: counted.map(({ result }) => result) };
}

const commentsIn = (code) => (code.match(/\/[/*] c\d+/g) ?? []).sort();

export const expansions = {
  name: 'an expansion parses, keeps its comments, and has the value and the effects of the call, in their order',
  inputs: drawn(callWithTemplate),
  runs: 1000,
  check(input) {
    const [before, after] = [unmarked(input.marked), expanded(input)];
    const shown = `\n${before}\n  with ${input.template} became\n${after}`;
    assert.doesNotThrow(
      () => new Syntax(OPENING + after + CLOSING, { isEager: true }).find('expression', []),
      `it does not parse${shown}`,
    );
    assert.deepEqual(commentsIn(after), commentsIn(before), `the comments differ${shown}`);
    const [was, is] = [outcomeOf(before, input), outcomeOf(after, input)];
    assert.deepEqual(is.value, was.value, `the value differs${shown}`);
    assert.deepEqual(is.effects, was.effects, `the effects differ${shown}`);
  },
};
