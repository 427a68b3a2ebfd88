import { lazy, memoized } from '../../lazy.js';
import { lastSegment } from '../../syntax/parts/header.js';
import { allNearestTo } from '../nearness.js';
import { isJava, typeNamesIn, type Source, type Sources } from '../sources.js';
import type { Definition } from './definition.js';
import { javaDefinitions } from './java-source.js';
import { kotlinDefinitions } from './kotlin-source.js';

const shapeOf = ({ language, elements, targets, isRepeatable }: Definition): string =>
  JSON.stringify([language, elements, targets?.toSorted(), isRepeatable]);

/** The annotations that a project's Kotlin and Java define. */
export class ProjectAnnotations {
  constructor(private readonly sources: Sources) {}

  definition(qualifiedName: string, askingPath: string): Definition | undefined {
    const namesakes = this.definitionsCalled(lastSegment(qualifiedName));
    const [first, ...others] = allNearestTo(
      askingPath,
      namesakes.filter(({ definition }) => definition.qualifiedName === qualifiedName),
    ).map(({ definition }) => definition);
    return first && others.some((other) => shapeOf(other) !== shapeOf(first)) ? { ...first, hasRival: true } : first;
  }

  private readonly definitionsCalled = memoized((name: string) =>
    [...(this.sourcesByTypeName().get(name) ?? [])].flatMap((source) =>
      this.definitionsIn(source).map((definition) => ({ definition, path: source.path })),
    ),
  );

  private readonly sourcesByTypeName = lazy(() => {
    const index = new Map<string, Set<Source>>();
    for (const source of this.sources.withAnnotations())
      for (const name of typeNamesIn(source.text)) index.set(name, (index.get(name) ?? new Set<Source>()).add(source));
    return index;
  });

  private readonly definitionsIn = memoized((source: Source) =>
    isJava(source.path)
      ? javaDefinitions(source.text)
      : this.sources.ifItParses(source, ({ syntax }) => kotlinDefinitions(syntax)),
  );
}
