import { groupedBy } from '../../collections.js';
import { lazy, memoized } from '../../lazy.js';
import { lastSegment } from '../../syntax/parts/header.js';
import { nearestTo } from '../nearness.js';
import { copyOf, packagesAbove, typeNamesIn, type Sources } from '../sources.js';
import { javaClasses, type JavaClass, type JavaMember } from './java-classes.js';

/** The classes of a project's Java. Its texts are not kept, and are read again where a question leads to them. */
export class ProjectJava {
  constructor(private readonly sources: Sources) {}

  outline(qualifiedName: string, askingPath: string): JavaClass | undefined {
    if (this.sources.javaPaths().length === 0) return undefined;
    return nearestTo(askingPath, this.classesCalled(qualifiedName))?.javaClass;
  }

  /** The methods and fields with this name. */
  readonly membersNamed = memoized((name: string): JavaMember[] =>
    this.sources
      .javaPaths()
      .filter((path) => this.sources.textOf(path).includes(name))
      .flatMap((path) => this.classesIn(path).flatMap(({ members }) => members))
      .filter((member) => member.name === name),
  );

  readonly hasWord = memoized((word: string): boolean =>
    this.sources.javaPaths().some((path) => this.sources.textOf(path).includes(word)),
  );

  private readonly classesCalled = memoized((qualifiedName: string) =>
    packagesAbove(qualifiedName)
      .flatMap((name) => this.typesIn(name).get(lastSegment(qualifiedName)) ?? [])
      .flatMap(({ path }) => this.classesIn(path).map((javaClass) => ({ path, javaClass })))
      .filter(({ javaClass }) => javaClass.qualifiedName === qualifiedName),
  );

  private readonly typesIn = memoized((packageName: string) => {
    const types = (this.byPackage().get(packageName) ?? []).flatMap(({ path }) =>
      typeNamesIn(this.sources.textOf(path)).map((name) => ({ name: copyOf(name), path })),
    );
    return groupedBy(types, ({ name }) => name);
  });

  private readonly byPackage = lazy(() => groupedBy(this.sources.java(), ({ packageName }) => packageName));

  private readonly classesIn = memoized((path: string) => javaClasses(this.sources.textOf(path)));
}
