// Look-ups in a compiled project. Scanning all of it for each call would take quadratic time.
import { groupedBy } from '../../src/collections.js';
import { lazy } from '../../src/lazy.js';
import type { ResolvedCall, Sym } from '../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject } from '../../src/rewrite/fix.js';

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
