// The outlines of Java's classes: enough to tell which names a Kotlin subclass inherits.
import { MAX_NESTING } from '../../limits.js';
import { lastSegment, qualifierOf, qualify } from '../../syntax/parts/header.js';
import { chunksOf, topChunksOf, type Chunk } from './java-chunks.js';

export interface JavaMember {
  readonly name: string;
  /** For a method, the fewest and the most arguments that it takes. */
  readonly arity?: readonly [number, number];
}

export interface JavaClass {
  readonly qualifiedName: string;
  /** For each supertype, the qualified names that it may stand for, the likeliest first. */
  readonly supertypes: readonly (readonly string[])[];
  /** The methods and fields that are not private. */
  readonly members: readonly JavaMember[];
}

const NAME = String.raw`[\w$\u0080-\uffff]+`;
const TYPE_HEAD = new RegExp(String.raw`(?:^|[ @])(?:class|interface|enum|record) (${NAME})(.*)`);
const METHOD_HEAD = new RegExp(String.raw`^[^=(]*?(${NAME}) ?\(([^)]*)`);
const FIELD_NAME = new RegExp(String.raw`(?<![\w$])(${NAME})[ [\]]*(?:=[^,;]*)?(?:[,;]|$)`, 'g');

/** The first innermost parentheses within an annotation's own. */
const INSIDE_ANNOTATION = /(@[\w.]+ ?\([^)]{0,1000})\([^()]*\)/;

/** Without annotations and type arguments, whose commas and names would mislead. */
function bare(head: string): string {
  let text = head;
  for (let depth = 0; depth < MAX_NESTING && INSIDE_ANNOTATION.test(text); depth++)
    text = text.replace(INSIDE_ANNOTATION, '$1');
  text = text.replace(/@(?!interface\b)[\w.]+ ?(\((?:[^()]|\([^()]*\))*\))?/g, '');
  for (let depth = 0; depth < MAX_NESTING && /<[^<>]*>/.test(text); depth++) text = text.replace(/<[^<>]*>/g, ' ');
  return text;
}

const pathsIn = (chunks: readonly Chunk[], statement: RegExp): string[] =>
  chunks.flatMap(({ text }) => statement.exec(text)?.[1]?.replaceAll(' ', '') ?? []);

export const javaPackageOf = (chunks: readonly Chunk[]): string => pathsIn(chunks, /\bpackage (.*);/)[0] ?? '';

export function javaClasses(java: string): JavaClass[] {
  const chunks = topChunksOf(java);
  const packageName = javaPackageOf(chunks);
  const imports = pathsIn(chunks, /^import (?:static )?(.*);/);

  const candidatesFor = (name: string, outer: string): string[] => {
    const [first = '', ...rest] = name.split('.');
    const imported = imports.find((path) => lastSegment(path) === first);
    if (imported) return [qualify(imported, ...rest)];
    if (/^[a-z]/.test(first) && rest.length > 0) return [name];
    const stars = imports.filter((path) => path.endsWith('.*')).map(qualifierOf);
    const furtherOut = outer
      .split('.')
      .map((_, index, names) => names.slice(0, -1 - index).join('.'))
      .filter((path) => path.length > packageName.length);
    return [outer, ...furtherOut, packageName, ...stars, 'java.lang'].map((qualifier) => qualify(qualifier, name));
  };
  const classesIn = (declarations: readonly Chunk[], outer: string, depth: number): JavaClass[] =>
    declarations.flatMap(({ text, body }) => {
      const [, name, rest = ''] = TYPE_HEAD.exec(bare(text)) ?? [];
      if (name === undefined || depth > MAX_NESTING) return [];
      const qualifiedName = qualify(outer, name);
      const inside = chunksOf(body);
      const names = rest.replace(/\(.*\)|\bpermits\b.*|\b(extends|implements)\b/g, '').match(/[^\s,{}]+/g) ?? [];
      const supertypes = names.map((supertype) => candidatesFor(supertype, outer));
      return [
        { qualifiedName, supertypes, members: inside.flatMap(membersOf) },
        ...classesIn(inside, qualifiedName, depth + 1),
      ];
    });
  return classesIn(chunks, packageName, 0);
}

function membersOf({ text }: Chunk): JavaMember[] {
  const head = bare(text);
  if (/\bprivate\b/.test(head) || TYPE_HEAD.test(head)) return [];
  const [, name, parameters = ''] = METHOD_HEAD.exec(head) ?? [];
  if (name === undefined) return [...head.matchAll(FIELD_NAME)].map((field) => ({ name: field[1] ?? '' }));
  const count = parameters.trim() ? parameters.split(',').length : 0;
  return [{ name, arity: parameters.includes('...') ? [count - 1, Infinity] : [count, count] }];
}
