// Reads the `dependencies` blocks of one Gradle script.
import { posix } from 'node:path';
import { Declarations, KOTLIN_GROUP, type Dependency, type Module, type Place } from '../declarations.js';
import { allStatements, argumentsOf, entryOf, itemsOf, plainText, type Statement } from './script.js';
import type { Value, Variables } from './variables.js';

export interface Script {
  readonly path: string;
  /** That of the module which it builds. */
  readonly folder: string;
  readonly statements: readonly Statement[];
  readonly variables: Variables;
}

/** What these blocks name is for the build itself, or only limits versions. */
const OTHER_BLOCKS = [
  'buildscript',
  'dependencyManagement',
  'constraints',
  'modules',
  'components',
  'shadowJar',
  'ext',
];
const TOOL_CONFIGURATIONS = /^(classpath|kapt|ksp|apt$|detekt|ktlint|errorprone|dokka|lint)|annotationProcessor$/i;
const NO_CONFIGURATIONS =
  /^(def|val|var|if|else|for|while|when|println|exclude|transitive|force|changing|because|version|strictly|prefer|require|reject|artifact|name|type|extension|classifier|url|ext|constraints|modules|components)$/;
/** The project's own modules, and what Gradle brings. */
const NO_ARTIFACT =
  /^(\w*[pP]rojects?|sourceSets|configurations|testFixtures|gradle(Api|TestKit|KotlinDsl)|localGroovy)$/;
const SPRING_BOOT = 'org.springframework.boot';

export function readDependencies(script: Script, into: Declarations): void {
  for (const { statement, blocks } of allStatements(script.statements)) {
    const [first, second] = statement;
    if (!first || !second) continue;
    const place = { path: script.path, offset: first.start };
    const [word, given] = [plainText(first), argumentsOf(statement)];
    const bootVersion = springBootVersion(statement, script.variables);
    // What cannot be read of the build's own tools is no missing dependency.
    if (word === 'classpath' && blocks.includes('dependencies'))
      readNotations(given, { ...script, place, exclusions: [] }, new Declarations(), into.tools);
    if (bootVersion)
      into.boms.push({ group: SPRING_BOOT, artifact: 'spring-boot-dependencies', version: bootVersion, place });
    else if (word === 'mavenBom') readNotations(given, { ...script, place, exclusions: [] }, into, into.boms);
    else if (blocks.includes('dependencies') && !blocks.some((block) => OTHER_BLOCKS.includes(block))) {
      const configuration = word === 'add' ? (script.variables.textOf(given.shift()) ?? '') : word;
      const isCall = ['word', 'string'].includes(first.kind) && ['word', 'string', '(', '['].includes(second.kind);
      if (
        isCall &&
        !NO_CONFIGURATIONS.test(configuration) &&
        !TOOL_CONFIGURATIONS.test(configuration) &&
        (second.kind !== 'word' || statement[2]?.kind !== '=')
      )
        readNotations(
          given,
          { ...script, place, exclusions: exclusionsOf(statement, script) },
          into,
          into.dependencies,
        );
    }
  }
}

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

function exclusionsOf(statement: Statement, { variables }: Script): Module[] {
  return (statement.find(({ kind }) => kind === '{')?.inside ?? []).flatMap((line): Module[] => {
    if (/^(isT|t)ransitive$/.test(line[0]?.text ?? '') && line.at(-1)?.text === 'false')
      return [{ group: '*', artifact: '*' }];
    const entries = line[0]?.text === 'exclude' ? argumentsOf(line).flatMap((each) => entryOf(each) ?? []) : [];
    const part = (name: string): string => variables.textOf(entries.find((each) => each.name === name)?.value) ?? '*';
    return entries.length > 0 ? [{ group: part('group'), artifact: part('module') }] : [];
  });
}

interface Site extends Script {
  readonly place: Place;
  readonly exclusions: readonly Module[];
}

function readNotations(given: readonly Statement[], site: Site, into: Declarations, list: Dependency[]): void {
  const { variables, place, exclusions } = site;
  const take = (value: Value | undefined, terms: Statement): void => {
    if (Array.isArray(value)) return (value as readonly Value[]).forEach((item) => take(item, terms));
    const dependency = value && coordinatesOf(value as Exclude<Value, readonly Value[]>);
    if (dependency) list.push({ ...dependency, exclusions, place });
    else
      into.unreadable(
        place,
        typeof value === 'string' ? value : terms.map(({ text }) => text).join(''),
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
    if (inside && /^(enforcedP|p)latform$/.test(callee)) readNotations(inside, site, into, into.boms);
    else if (inside && /^(files|fileTree)$/.test(callee)) readFiles(inside, site, into);
    else if (inside && callee === 'kotlin') {
      const [name, version = ''] = inside.map((each) => variables.textOf(entryOf(each)?.value ?? each));
      take(`${KOTLIN_GROUP}:kotlin-${name}:${version}`, terms);
    } else {
      const value = variables.valueOf(terms);
      if (value !== undefined || !NO_ARTIFACT.test(terms[0]?.text ?? '')) take(value, terms);
    }
  }
}

function readFiles(given: readonly Statement[], { variables, folder, place }: Site, into: Declarations): void {
  const named = given.flatMap((each) => entryOf(each) ?? []);
  for (const terms of named.length > 0 ? named.filter(({ name }) => name === 'dir').map(({ value }) => value) : given) {
    // Kotlin's `mapOf("dir" to "libs", …)`.
    const pair = itemsOf(terms[1]).find(([key]) => key?.text === '"dir"');
    const path = variables.textOf(pair?.slice(2) ?? terms);
    if (path) into.files.push({ path: posix.isAbsolute(path) ? path : posix.join(folder, path), place });
    else into.unreadable(place, terms.map(({ text }) => text).join(''), 'only running the build would tell its path');
  }
}

/** Reads `group:name:version:classifier@type`, or a map with such keys. */
function coordinatesOf(value: string | ReadonlyMap<string, Value | undefined>): Omit<Dependency, 'place'> | undefined {
  const [notation = '', extension] = typeof value === 'string' ? value.trim().split('@') : [];
  const fromMap = (key: string): string | undefined => {
    if (typeof value === 'string' || !value.has(key)) return undefined;
    const part = value.get(key);
    return typeof part === 'string' ? part : `\${${key}}`;
  };
  const [group, artifact, version, classifier, type = extension] = notation
    ? notation.split(':', 4)
    : ['group', 'name', 'version', 'classifier', 'ext'].map(fromMap);
  return group && artifact
    ? { group, artifact, version: version ? mavenVersion(version) : undefined, classifier, type }
    : undefined;
}

/** A range that ends before the next release would also take that release's betas. */
const HIGHEST = '999999999';

function mavenVersion(version: string): string {
  if (version === '+' || version.startsWith('latest.')) return '[0,)';
  const prefix = /^(.+?)(\.?)\+$/.exec(version);
  if (!prefix) return version.replace(/!!.*/, '').replace(/^\]/, '(').replace(/\[$/, ')');
  const [, lowest = '', dot] = prefix;
  return `[${lowest},${dot ? `${lowest}.` : lowest.replace(/[^.]*$/, '')}${HIGHEST}]`;
}
