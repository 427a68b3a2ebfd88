// Look-ups in a compiled project. Scanning all of it for each call would take quadratic time.
import { groupedBy } from '../../src/collections.js';
import { packageIn } from '../../src/definitions/sources.js';
import { lazy, memoized } from '../../src/lazy.js';
import type { ResolvedCall, Sym, Type } from '../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject } from '../../src/rewrite/fix.js';
import { headerOf } from '../../src/syntax/parts/header.js';

export interface Use {
  readonly file: CompiledFile;
  readonly call: ResolvedCall;
}

/** The same for every symbol that the compiler has for one declaration. */
export const placeKeyOf = ({ place, name }: Sym): string => `${place?.path} ${place?.start} ${name}`;

class ProjectIndex {
  constructor(private readonly project: CompiledProject) {}

  private readonly declarations = lazy(() => this.project.files.flatMap(({ declarations }) => declarations));

  readonly byName = lazy(() => groupedBy(this.declarations(), ({ name }) => name));

  readonly byQualifiedName = lazy(() => groupedBy(this.declarations(), ({ qualifiedName }) => qualifiedName));

  /** Extensions, and the members of local and anonymous classes: no class's path leads to them. */
  readonly pathlessByName = lazy(() =>
    groupedBy(
      this.declarations().filter(({ receiver, qualifiedName }) => receiver || qualifiedName.includes('<')),
      ({ name }) => name,
    ),
  );

  readonly extendedByClasses = lazy(() => {
    const classes = this.declarations().filter(({ kind }) => kind === 'class');
    return new Set(classes.flatMap(({ supertypes }) => supertypes.map(({ symbol }) => symbol)));
  });

  readonly calledNames = lazy(
    () => new Set(this.project.files.flatMap(({ calls }) => calls.map(({ symbol }) => symbol?.qualifiedName))),
  );

  /** The functions, by the `placeKeyOf` of each of their type parameters. */
  readonly functionsByTypeParameter = lazy(() => {
    const functions = this.declarations().filter(({ kind }) => kind === 'function');
    return new Map(functions.flatMap((fun) => fun.typeParameters.map((each) => [placeKeyOf(each), fun] as const)));
  });

  /** The `placeKeyOf` of each type parameter that a call or a type gives a nullable argument. */
  readonly givenNull = lazy(() => {
    const nullableOf = (owner: Sym | undefined, given: readonly (Type | undefined)[]): string[] =>
      (owner?.typeParameters ?? []).filter((_, index) => given[index]?.isNullable).map(placeKeyOf);
    return new Set(
      this.project.files.flatMap(({ calls, expressions }) => [
        ...calls.flatMap(({ symbol, typeArguments }) => nullableOf(symbol, typeArguments)),
        ...expressions.flatMap(({ type }) => nullableOf(type.symbol, type.arguments)),
      ]),
    );
  });

  /** The imports by name of a path. Only the files that spell it are parsed. */
  readonly importsOf = memoized((path: string) =>
    this.project.files
      .filter(({ syntax }) => syntax.text.includes(path))
      .flatMap((file) =>
        headerOf(file.syntax)
          .imports.filter((known) => known.name && known.path === path)
          .map(({ node }) => ({ file, node })),
      ),
  );

  /** Whether any file had a text before the run. */
  readonly isSpelled = memoized((text: string) =>
    this.project.files.some(({ original }) => original.text.includes(text)),
  );

  readonly filesByPackage = lazy(() => groupedBy(this.project.files, ({ syntax }) => packageIn(syntax.text)));

  readonly usesByPlace = lazy(() => {
    const uses = this.project.files.flatMap((file) =>
      file.calls.filter(({ symbol }) => symbol?.place).map((call): Use => ({ file, call })),
    );
    return groupedBy(uses, ({ call }) => placeKeyOf(call.symbol as Sym));
  });
}

const indexes = new WeakMap<CompiledProject, ProjectIndex>();

export function indexOf(project: CompiledProject): ProjectIndex {
  if (!indexes.has(project)) indexes.set(project, new ProjectIndex(project));
  return indexes.get(project) as ProjectIndex;
}
