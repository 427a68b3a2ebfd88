// Reads the plug-ins of one Gradle script, and what it tells the compiler.
import { KOTLIN_GROUP, type Declarations, type PlugIn } from '../declarations.js';
import { FLAG_OF_OPTION, joinedFlags } from '../flags.js';
import type { Script } from './dependencies.js';
import { allStatements, argumentsOf, entryOf, headOf, itemsOf, plainText, split, type Statement } from './script.js';
import type { Variables } from './variables.js';

/** The blocks that configure a compiler plug-in, with the plug-in's name in Maven. */
const PLUG_IN_OF_BLOCK = new Map(
  Object.entries({ allOpen: 'all-open', noArg: 'no-arg', samWithReceiver: 'sam-with-receiver' }),
);
const PLUG_IN_OPTIONS = /^(annotations?|preset|invokeInitializers)$/;
/** Other plug-ins have options of the same names. */
const KOTLIN_BLOCKS = /^(kotlinOptions|compilerOptions|languageSettings)$/;

export function readConfiguration({ path, statements, variables }: Script, into: Declarations): void {
  for (const { statement, blocks } of allStatements(statements)) {
    const head = headOf(statement);
    const place = { path, offset: statement[0]?.start ?? 0 };
    into.plugIns.push(...plugInsIn(head, blocks.at(-1), variables).map((plugIn) => ({ ...plugIn, place })));

    // In `a.b.c = 1`, as in `a { b { c = 1 } }`, each word is inside those before it.
    const around = [...blocks];
    for (const [index, { kind, text: word, start }] of head.entries()) {
      if (kind !== 'word' || (index > 0 && head[index - 1]?.kind !== '.')) continue;
      const place = { path, offset: start };
      const values = (): string[] => textsIn(head.slice(index + 1), word, variables);
      into.calls.push({ text: `${around.at(-1) ?? ''}.${word}`, place });
      into.flags.push(...flagsOf(word, around, values).map((text) => ({ text, place })));
      const plugIn = PLUG_IN_OF_BLOCK.get(around.at(-1) ?? '');
      if (plugIn && PLUG_IN_OPTIONS.test(word))
        for (const value of values())
          into.plugInOptions.push({ text: `${plugIn}:${word.replace('annotations', 'annotation')}=${value}`, place });
      around.push(word);
    }
  }
}

function flagsOf(option: string, around: readonly string[], values: () => string[]): string[] {
  if (option === 'freeCompilerArgs') return joinedFlags(values());
  const isOfToolchain = option === 'languageVersion' && around.some((block) => /^(jvmT|t)oolchain$/.test(block));
  const flag = FLAG_OF_OPTION.get(isOfToolchain ? 'jvmToolchain' : option);
  const isOfOthers = /-version$/.test(flag ?? '') && !around.some((block) => KOTLIN_BLOCKS.test(block));
  return flag && !isOfOthers ? values().map((value) => `${flag}=${value}`) : [];
}

/** The texts in what follows an option, however it is set: `= a + [b]`, `.addAll(listOf(a))`, `<< a` or `a, b`. */
function textsIn(terms: Statement, option: string, variables: Variables): string[] {
  return split(terms, '=', '+=', ',', '<').flatMap((part) => {
    const summands = split(part, '+').filter((each) => each.at(-1)?.text !== option);
    if (summands.length === 0) return [];
    const value = summands.length === split(part, '+').length ? variables.valueOf(part) : undefined;
    const known = [value].flat().filter((each) => typeof each === 'string');
    if (known.length > 0 && !known.some((text) => text.includes('${'))) return known;
    if (summands[0]?.length !== part.length) return summands.flatMap((each) => textsIn(each, option, variables));
    const constant = part.at(-1)?.text ?? '';
    if (/^(true|[A-Z_]+)$/.test(constant)) return [constant.toLowerCase().replaceAll('_', '-')];
    return part.flatMap((term) => itemsOf(term).flatMap((item) => textsIn(item, option, variables)));
  });
}

export function plugInsIn(head: Statement, block: string | undefined, variables: Variables): Omit<PlugIn, 'place'>[] {
  const after = (word: string): Statement => {
    const at = head.findIndex(({ text }, index) => index > 0 && text === word);
    const end = head.findIndex(({ text }, index) => index > at && (text === 'apply' || text === 'version'));
    const terms = at < 0 ? [] : head.slice(at + 1, end < 0 ? undefined : end);
    return terms.at(-1)?.kind === '.' ? terms.slice(0, -1) : terms;
  };
  const [first, second] = head;
  if (!first || !second) return [];
  if (block === 'plugins' && /^(id|kotlin|alias)$/.test(first.text)) {
    const [name, inCatalog] = variables.textOf([second])?.split(':') ?? [];
    const id = first.text === 'kotlin' ? `${KOTLIN_GROUP}.${name}` : name;
    const isApplied = !after('apply').some(({ text }) => text.includes('false'));
    return name && id ? [{ id, version: inCatalog || variables.textOf(after('version')), isApplied }] : [];
  }
  if (block === 'plugins' && first.kind === '`')
    return [{ id: head.slice(1, -1).map(plainText).join(''), isApplied: true }];

  const isCallOfManager = /^plugin(s|Manager)$/.test(head.at(-4)?.text ?? '') && head.at(-2)?.text === 'apply';
  const ids =
    first.text === 'apply'
      ? argumentsOf(head).flatMap((each) => (entryOf(each)?.name === 'plugin' ? [each.slice(2)] : []))
      : isCallOfManager || (block === 'apply' && first.text === 'plugin')
        ? [head.slice(-1)]
        : [];
  return ids.flatMap((terms) => variables.textOf(terms) ?? []).map((id) => ({ id, isApplied: true }));
}
