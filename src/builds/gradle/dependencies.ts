// Reads the `dependencies` blocks of one Gradle script.
import { Declarations, EVERYTHING, KOTLIN_GROUP, type Dependency } from '../declarations.js';
import { namesFiles, readFiles } from './files.js';
import { configurationExclusions, exclusionsOf, forcedIn, isTransitive, overridesOf, versionInBlock } from './rules.js';
import { allStatements, argumentsOf, entryOf, itemsOf, plainText, sourceOf, type Statement } from './script.js';
import type { Value, Variables } from './variables.js';

export interface Script {
  readonly path: string;
  /** That of the module which it builds. */
  readonly folder: string;
  readonly statements: readonly Statement[];
  readonly variables: Variables;
}

/** What these blocks name are no dependencies. */
const OTHER_BLOCKS = ['constraints', 'modules', 'components', 'shadowJar', 'ext'];
const TOOL_CONFIGURATIONS = /^(classpath|kapt|ksp|apt$|detekt|ktlint|errorprone|dokka|lint)|annotationProcessor$/i;
const NO_CONFIGURATIONS =
  /^(def|val|var|if|else|for|while|when|println|exclude|transitive|force|changing|because|version|strictly|prefer|require|reject|artifact|name|type|extension|classifier|url|ext|constraints|modules|components)$/;
/** The project's own modules, and what Gradle brings. */
const NO_ARTIFACT =
  /^(\w*[pP]rojects?|sourceSets|configurations|testFixtures|gradle(Api|TestKit|KotlinDsl)|localGroovy)$/;
const SPRING_BOOT = 'org.springframework.boot';
const SPRING_BOOT_BOM = { group: SPRING_BOOT, artifact: 'spring-boot-dependencies', overrides: 'indirect' } as const;

export function readDependencies(script: Script, into: Declarations): void {
  const statements = [...allStatements(script.statements)];
  const excludedIn = configurationExclusions(statements, script.variables);
  for (const { statement, blocks } of statements) {
    const [first, second] = statement;
    if (!first || !second) continue;
    const site: Site = { ...script, statement, place: { path: script.path, offset: first.start } };
    const [word, given] = [plainText(first), argumentsOf(statement)];
    // What cannot be read of the build's tools and constraints is no missing dependency.
    const readQuietly = (list: Dependency[], notations = given, overrides = overridesOf(statement)): void =>
      readNotations(notations, { ...site, overrides }, new Declarations(), list);

    const bootVersion = springBootVersion(statement, script.variables);
    if (word === 'classpath' && blocks.includes('dependencies')) readQuietly(into.tools);
    if (bootVersion) into.boms.push({ ...SPRING_BOOT_BOM, version: bootVersion, place: site.place });
    else if (word === 'mavenBom') readNotations(given, { ...site, overrides: 'indirect' }, into, into.boms);
    else if (blocks.includes('buildscript')) continue;
    else if (blocks.at(-1) === 'constraints') readQuietly(into.constraints);
    else if (blocks.includes('dependencyManagement')) {
      if (word === 'dependency') readQuietly(into.constraints, given, 'indirect');
    } else if (blocks.includes('dependencies') && !blocks.some((block) => OTHER_BLOCKS.includes(block))) {
      const configuration = word === 'add' ? (script.variables.textOf(given.shift()) ?? '') : word;
      if (!isCall(statement) || NO_CONFIGURATIONS.test(configuration) || TOOL_CONFIGURATIONS.test(configuration))
        continue;
      const exclusions = [...exclusionsOf(statement, script.variables), ...excludedIn(configuration)];
      readNotations(given, { ...site, exclusions, overrides: overridesOf(statement) }, into, into.dependencies);
    } else readQuietly(into.constraints, forcedIn(statement, blocks), 'all');
  }
}

/** The artifacts that a call has among its arguments, whatever it does with them. */
export function namedBy(statement: Statement, script: Script): Dependency[] {
  const named: Dependency[] = [];
  const site = { ...script, statement, place: { path: script.path, offset: statement[0]?.start ?? 0 } };
  const others = new Declarations();
  if (isCall(statement)) readNotations(argumentsOf(statement), site, others, named);
  return [...named, ...others.boms];
}

const isCall = ([first, second, third]: Statement): boolean =>
  ['word', 'string'].includes(first?.kind ?? '') &&
  ['word', 'string', '(', '['].includes(second?.kind ?? '') &&
  (second?.kind !== 'word' || third?.kind !== '=');

/** Its plug-in gives versions to the dependencies that name none. */
function springBootVersion(statement: Statement, variables: Variables): string | undefined {
  const [first, second] = statement;
  if (first?.text === 'classpath')
    return /^org\.springframework\.boot:spring-boot-gradle-plugin:(.+)/.exec(
      variables.textOf(argumentsOf(statement)[0]) ?? '',
    )?.[1];
  const at = statement.findIndex(({ text }) => text === 'version');
  const isBoot = first?.text === 'id' && !!second && variables.textOf([second]) === SPRING_BOOT && at > 0;
  return isBoot ? variables.textOf(statement.slice(at + 1, at + 2)) : undefined;
}

/** The statement that holds a notation, and what it says of all its notations. */
interface Site extends Script, Pick<Dependency, 'place' | 'exclusions' | 'overrides'> {
  readonly statement: Statement;
}

function readNotations(given: readonly Statement[], site: Site, into: Declarations, list: Dependency[]): void {
  const { variables, place } = site;
  const take = (value: Value | undefined, terms: Statement): void => {
    if (Array.isArray(value)) return (value as readonly Value[]).forEach((item) => take(item, terms));
    const coordinates = value && coordinatesOf(value as Exclude<Value, readonly Value[]>);
    if (coordinates) list.push(dependencyAt(site, coordinates));
    else
      into.unreadable(
        place,
        typeof value === 'string' ? value : sourceOf(terms),
        'only running the build would tell what it is',
      );
  };

  if (given.some(entryOf)) return take(variables.collection(given), given.flat());
  // Kotlin's `api("group", "name", "1.0")`.
  const texts = given.map((each) => variables.textOf(each));
  if (texts.length > 1 && texts.every((text) => text && !text.includes(':')))
    return take(texts.join(':'), given.flat());

  for (const terms of given) {
    const [callee, inside] = [terms.at(-2)?.text ?? '', terms.at(-1)?.kind === '(' ? itemsOf(terms.at(-1)) : undefined];
    if (inside && callee === 'platform') readNotations(inside, site, into, into.boms);
    else if (inside && callee === 'enforcedPlatform')
      readNotations(inside, { ...site, overrides: 'all' }, into, into.boms);
    else if (namesFiles(terms)) readFiles([...terms, ...site.statement.filter(({ kind }) => kind === '{')], site, into);
    else if (inside && callee === 'kotlin') {
      const [name, version = ''] = inside.map((each) => variables.textOf(entryOf(each)?.value ?? each));
      take(`${KOTLIN_GROUP}:kotlin-${name}:${version}`, terms);
    } else {
      const value = variables.valueOf(terms);
      if (value !== undefined || !NO_ARTIFACT.test(terms[0]?.text ?? '')) take(value, terms);
    }
  }
}

type Coordinates = Omit<Dependency, 'place'>;

function dependencyAt(
  { statement, variables, place, exclusions = [], overrides }: Site,
  named: Coordinates,
): Dependency {
  // `1.0!!` is strict, and `[1,2)!!1.5` also prefers a version.
  const [version, preferred] = named.version?.split('!!') ?? [];
  return {
    ...named,
    version: versionInBlock(statement, variables) ?? (preferred || version),
    overrides: preferred === undefined ? overrides : 'all',
    exclusions: isTransitive(statement, named) ? exclusions : [EVERYTHING],
    place,
  };
}

/** Reads `group:name:version:classifier@type`, or a map with such keys. */
function coordinatesOf(value: string | ReadonlyMap<string, Value | undefined>): Coordinates | undefined {
  const [notation = '', extension] = typeof value === 'string' ? value.trim().split('@') : [];
  const fromMap = (key: string): string | undefined => {
    if (typeof value === 'string' || !value.has(key)) return undefined;
    const part = value.get(key);
    return typeof part === 'string' ? part : `\${${key}}`;
  };
  const [group, artifact, version, classifier, type = extension] = notation
    ? notation.split(':', 4)
    : ['group', 'name', 'version', 'classifier', 'ext'].map(fromMap);
  return group && artifact ? { group, artifact, version: version || undefined, classifier, type } : undefined;
}
