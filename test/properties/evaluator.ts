// Runs a small part of Kotlin on symbols: the value of `a + b` is the text "(a + b)". It shares no code with the product.
import assert from 'node:assert/strict';

const TOKEN =
  /(?<gap>(?:\s|\/\/.*|\/\*.*?\*\/)*)(?<text>"(?:\$\{[^]*?\}(?= »)|[^"])*"|\w+|\?[.:]|->|--|&&|\|\||==|\.\.|[^]|$)/gy;

/** From the loosest to the tightest. Only some may start a line outside parentheses. */
const LEVELS = [['||'], ['&&'], ['=='], ['in'], ['?:'], ['shl'], ['..'], ['+', '-'], ['*']];
const MAY_START_LINE = ['||', '&&', '?:', '.', '?.', '{'];

const hashOf = (value) => [...String(value)].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) % 1009, 7);
const isTrue = (value) => hashOf(value) % 2 === 0;
/** Every function has these parameters. */
const placeOf = ({ name = 'block' }) => ['a', 'b', 'c', 'block'].indexOf(name);
const valueOf = (name, scope) => (name in scope ? scope[name] : name);

/** Any function runs the lambdas that it is given, and tells `scope.effects` that it was called. */
function call(name, receiver, given, scope) {
  if (name === 'let') return given[0].value(receiver);
  if (name === 'old') return scope.old(receiver, given);
  const inOrder = given.every((each) => each.name || each.isTrailing)
    ? given.toSorted((a, b) => placeOf(a) - placeOf(b))
    : given;
  const values = inOrder.map(({ value }) => (typeof value === 'function' ? `{${value('item')}}` : value));
  const result = `${receiver === undefined ? '' : `${receiver}.`}${name}(${values.map(String).join(', ')})`;
  scope.effects.push({ name, result });
  return name === 'nothing' ? null : result;
}

function binary(operator, left, right) {
  return (scope) => {
    if (operator === '?:') return left(scope) ?? right(scope);
    if (operator === 'in') return `${right(scope)}.contains(${left(scope)})`;
    const first = left(scope);
    const isDecided = operator === (isTrue(first) ? '||' : '&&');
    return isDecided ? first : `(${first} ${operator} ${right(scope)})`;
  };
}

/** Gives a function from a scope to the value of the last statement. */
export function compiled(source) {
  const tokens = [...source.matchAll(TOKEN)].map(({ groups }) => groups);
  let [at, seesLines] = [0, true];
  const startsLine = () => seesLines && tokens[at].gap.includes('\n');
  const take = (text) => tokens[at].text === text && ++at;
  const follows = (text) => (!startsLine() || MAY_START_LINE.includes(text)) && take(text);
  const need = (isThere) => assert(isThere, `the code does not parse\n${source}`);

  function until(close, read) {
    const outer = seesLines;
    seesLines = close !== ')';
    const items = [];
    while (!take(close)) {
      items.push(read());
      need(tokens[at].text === close || (seesLines ? startsLine() : take(',')));
    }
    seesLines = outer;
    return items;
  }

  function statements(close) {
    const all = until(close, expression);
    return (scope) => all.map((statement) => statement(scope)).at(-1);
  }

  function lambda() {
    const parameter = tokens[at + 1].text === '->' ? tokens[(at += 2) - 2].text : 'it';
    const body = statements('}');
    return (scope) => (value) => body({ ...scope, [parameter]: value });
  }

  function argumentList() {
    const argument = () => ({ name: tokens[at + 1].text === '=' && tokens[(at += 2) - 2].text, value: expression() });
    const list = follows('(') ? until(')', argument) : undefined;
    const all = follows('{') ? [...(list ?? []), { value: lambda(), isTrailing: true }] : list;
    return all && ((scope) => all.map((each) => ({ ...each, value: each.value(scope) })));
  }

  function primary() {
    if (take('{')) return lambda();
    if (take('(')) return until(')', expression)[0];
    if (take('return')) {
      const value = startsLine() ? () => 'Unit' : expression();
      return (scope) => call('return', undefined, [{ value: value(scope) }], scope);
    }
    if (take('if')) {
      const [condition, yes, , no] = [primary(), expression(), need(take('else')), expression()];
      return (scope) => (isTrue(condition(scope)) ? yes(scope) : no(scope));
    }
    const { text } = tokens[at++];
    // Strings have one template entry, between « and ».
    if (text.startsWith('"')) {
      const [, braced, name] = /^"« \$(?:\{([^]*)\}|(\w+)) »"$/.exec(text) ?? need(false);
      const entry = compiled(braced ?? name);
      return (scope) => `"${entry(scope)}"`;
    }
    need(/^\w/.test(text));
    const given = argumentList();
    if (given) return (scope) => call(text, undefined, given(scope), scope);
    return (scope) => (text === 'changing' ? call(text, undefined, [], scope) : valueOf(text, scope));
  }

  function suffixed(receiver) {
    const isSafe = follows('?.');
    if (!isSafe && !follows('.')) return receiver;
    const [name, given] = [tokens[at++].text, argumentList()];
    return suffixed((scope) => {
      const value = receiver(scope);
      if (isSafe && value === null) return null;
      return given ? call(name, value, given(scope), scope) : `${value}.${name}`;
    });
  }

  function prefixed() {
    if (!take('-')) return suffixed(primary());
    const operand = prefixed();
    return (scope) => `(-${operand(scope)})`;
  }

  function expression(level = 0) {
    if (level === LEVELS.length) return prefixed();
    let left = expression(level + 1);
    for (let operator; (operator = LEVELS[level].find(follows));) left = binary(operator, left, expression(level + 1));
    return left;
  }

  return statements('');
}
