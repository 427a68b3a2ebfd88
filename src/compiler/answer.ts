// Reads the helper's JSON, in which types and symbols are numbers and all that is empty or false is left out.
import { groupedBy } from '../collections.js';
import type { CompileError, Facts, FileFacts, ResolvedCall, Sym, Type } from '../rewrite/facts.js';
import type { Span } from '../syntax/tokens/tokens.js';
import { CompilerFailure, CompilerRefusal, type CompileRequest } from './protocol.js';

type Row = Readonly<Record<string, unknown>>;

const garbled = (what: string): CompilerFailure => new CompilerFailure(`its answer is garbled (${what})`);

function list(value: unknown): readonly unknown[] {
  if (value === undefined || Array.isArray(value)) return value ?? [];
  throw garbled('a list is none');
}

const rows = (value: unknown): Row[] =>
  list(value).map((row) => {
    if (typeof row !== 'object' || row === null) throw garbled('an entry is no object');
    return row as Row;
  });

const optionalText = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const text = (value: unknown): string => optionalText(value) ?? '';

function parsed(json: string): Row {
  let answer: Row;
  try {
    answer = rows([JSON.parse(json)])[0] as Row;
  } catch {
    throw garbled('it is no JSON object');
  }
  if ('refusal' in answer) throw new CompilerRefusal(text(answer.refusal));
  if ('crash' in answer) throw new CompilerFailure(text(answer.crash));
  return answer;
}

export type JavaError = Pick<CompileError, 'path' | 'start' | 'name' | 'message'>;

/** Undefined if this Java has no compiler. */
export function readJavaAnswer(json: string, sources: CompileRequest['sources']): JavaError[] | undefined {
  const answer = parsed(json);
  if (answer.lacksCompiler) return undefined;
  return rows(answer.errors).map((row) => {
    const [path, name, message] = [text(row.path), text(row.name), text(row.message)];
    if (!sources.has(path)) throw new CompilerFailure(`javac: ${message}`);
    return { path, name, message, start: spanIn(sources.get(path), row.start, row.start)?.start ?? 0 };
  });
}

export function readAnswer(json: string, sources: CompileRequest['sources']): Facts {
  const answer = parsed(json);
  const { type, types, symbol, symbols } = linkedTables(answer, sources);

  const errors = rows(answer.errors).map((row): CompileError => {
    const path = text(row.path);
    const place = spanIn(sources.get(path), row.start, row.end);
    const [from, to] = list(row.element);
    if (!sources.has(path)) throw garbled('an error is in no file');
    return {
      ...(place ?? { start: 0, end: 0 }),
      path,
      name: text(row.name),
      message: text(row.message),
      element: spanIn(sources.get(path), from, to) ?? place ?? { start: 0, end: 0 },
      symbols: symbols(row.symbols),
      types: types(row.types),
      words: list(row.words).map(text),
    };
  });
  const errorsByPath = groupedBy(errors, ({ path }) => path);
  const files = new Map(rows(answer.files).map((file) => [text(file.path), file]));

  const factsOf = (path: string, source: string): FileFacts => {
    const file = files.get(path);
    if (!file) throw garbled(`${path} is missing`);
    const calls = rows(file.calls).flatMap((row): ResolvedCall[] => {
      const place = spanIn(source, row.start, row.end);
      const nameStart = spanIn(source, row.nameStart, row.nameStart)?.start;
      if (!place || nameStart === undefined) return [];
      const given = list(row.arguments)
        .map(list)
        .map(([end, parameter]) => ({ end: Number(end), parameter: text(parameter) }));
      return [
        {
          ...place,
          nameStart,
          name: text(row.name),
          symbol: symbol(row.symbol),
          isResolved: !!row.isResolved,
          type: type(row.type),
          receiver: type(row.receiver),
          arguments: given,
          typeArguments: list(row.typeArguments).map(type),
          implicitReceivers: types(row.implicitReceivers),
        },
      ];
    });
    const expressions = list(file.expressions)
      .map(list)
      .flatMap(([start, end, number]) => {
        const [place, itsType] = [spanIn(source, start, end), type(number)];
        return place && itsType ? [{ ...place, type: itsType }] : [];
      });
    const ownErrors = (errorsByPath.get(path) ?? []).sort((a, b) => a.start - b.start || a.end - b.end);
    return {
      errors: ownErrors,
      calls,
      expressions,
      declarations: symbols(file.declarations),
      formerImports: list(file.formerImports).map(text),
    };
  };
  return new Map([...sources].map(([path, source]) => [path, factsOf(path, source)]));
}

/** Code that the compiler made up has offsets outside the file. */
function spanIn(source: string | undefined, start: unknown, end: unknown): Span | undefined {
  if (source === undefined || typeof start !== 'number' || typeof end !== 'number') return undefined;
  return Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= source.length
    ? { start, end }
    : undefined;
}

interface Tables {
  readonly type: (number: unknown) => Type | undefined;
  readonly types: (numbers: unknown) => Type[];
  readonly symbol: (number: unknown) => Sym | undefined;
  readonly symbols: (numbers: unknown) => Sym[];
}

/** Types and symbols refer to each other in circles, so all are made before any is filled. */
function linkedTables(answer: Row, sources: CompileRequest['sources']): Tables {
  const [typeRows, symbolRows] = [rows(answer.types), rows(answer.symbols)];
  const [allTypes, allSymbols] = [typeRows.map(() => ({}) as Type), symbolRows.map(() => ({}) as Sym)];
  const lookUp =
    <T>(table: readonly T[]) =>
    (number: unknown): T | undefined => {
      if (number === undefined || number === null) return undefined;
      if (typeof number !== 'number' || !table[number]) throw garbled('it refers to what it does not have');
      return table[number];
    };
  const [type, symbol] = [lookUp(allTypes), lookUp(allSymbols)];
  const types = (numbers: unknown): Type[] => list(numbers).flatMap((number) => type(number) ?? []);
  const symbols = (numbers: unknown): Sym[] => list(numbers).flatMap((number) => symbol(number) ?? []);

  typeRows.forEach((row, index) =>
    Object.assign(allTypes[index] as Type, {
      name: optionalText(row.name),
      isNullable: !!row.isNullable,
      isPlatform: !!row.isPlatform,
      isError: !!row.isError,
      symbol: symbol(row.symbol),
      bounds: types(row.bounds),
      arguments: list(row.arguments).map(type),
      variances: list(row.variances).map(text),
    } satisfies Type),
  );
  symbolRows.forEach((row, index) => {
    const path = text(row.path);
    const place = spanIn(sources.get(path), row.start, row.end);
    Object.assign(allSymbols[index] as Sym, {
      kind: text(row.kind),
      name: text(row.name),
      qualifiedName: text(row.qualifiedName),
      place: place && { ...place, path },
      isJava: !!row.isJava,
      isJavaGetter: !!row.isJavaGetter,
      isInline: !!row.isInline,
      isAbstract: !!row.isAbstract,
      visibility: text(row.visibility),
      receiver: type(row.receiver),
      type: type(row.type),
      typeParameters: symbols(row.typeParameters),
      parameters: rows(row.parameters).map((each) => ({
        name: text(each.name),
        type: type(each.type),
        isVararg: !!each.isVararg,
        hasDefault: !!each.hasDefault,
      })),
      supertypes: types(row.supertypes),
      overridesOfAny: list(row.overridesOfAny).map(text),
      overridden: symbols(row.overridden),
      namesakes: symbols(row.namesakes),
      replaceWith: optionalText(row.replaceWith),
      imports: list(row.imports).map(text),
      formerRow: optionalText(row.formerRow),
    } satisfies Sym);
  });
  // Those who follow these links do not look out for circles, as the compiler makes none.
  const hasCircles =
    hasCircle(allTypes, (each) => each.arguments) ||
    hasCircle(allTypes, ({ bounds }) => bounds) ||
    hasCircle(allSymbols, ({ overridden }) => overridden);
  if (hasCircles) throw garbled('a type or a member is made of itself');
  return { type, types, symbol, symbols };
}

function hasCircle<T>(items: readonly T[], linksOf: (item: T) => readonly (T | undefined)[]): boolean {
  const [entered, done] = [new Set<T>(), new Set<T>()];
  const leadsBack = (item: T | undefined): boolean => {
    if (!item || done.has(item)) return false;
    if (entered.has(item)) return true;
    entered.add(item);
    if (linksOf(item).some(leadsBack)) return true;
    done.add(item);
    return false;
  };
  return items.some(leadsBack);
}
