// Finds the Kotlin version in Gradle and Maven files, which are read and never run.
import { KotlinVersion } from '../kotlin-version.js';
import { blanked, blankComments } from './build-comments.js';

/** The files that can name a project's Kotlin, in the order in which one folder is searched. */
export const BUILD_FILES = [
  'build.gradle',
  'build.gradle.kts',
  'pom.xml',
  'gradle.properties',
  'gradle/libs.versions.toml',
  'settings.gradle',
  'settings.gradle.kts',
];

export interface BuildFile {
  readonly path: string;
  readonly text: string;
}

/** A version, and the place that names it. */
export interface NamedVersion {
  readonly version: KotlinVersion;
  readonly path: string;
  readonly offset: number;
}

/** A version or the name of a variable, as it stands in a file. */
interface Mention {
  readonly value: string;
  readonly path: string;
  readonly offset: number;
}

// Other artifacts and plug-ins of the group org.jetbrains.kotlin have version numbers of their own.
const COMPILER = /^kotlin-(gradle-plugin(-core)?|maven-plugin|compiler(-embeddable)?)$/;
const LIBRARY = /^kotlin-(stdlib(-\w+)?|runtime|reflect|test(-\w+)?|bom)$/;
const PLUG_IN = /^(jvm|android|multiplatform|js|kapt|android\.extensions|platform\.\w+)$/;
/** Compiler plug-ins, which are released with the compiler. */
const COMPANION =
  /^(plugin\.|kotlin-(maven-)?)(allopen|spring|noarg|jpa|serialization|sam.with.receiver|parcelize|compose|lombok)$/;

const NAMED_FOR_KOTLIN =
  /^((project|rootProject|buildscript|ext|extra|systemProp|deps?)\.)*(kotlin([._-]?(gradle|maven|plugin|compiler|stdlib))*[._-]?ver(sion)?|versions?[._-]?kotlin)$/i;

const VALUE = String.raw`(?<value>\$\{[\w.-]{1,200}\}|\$?[\w.+-]{1,200})`;
const pattern = (source: string): RegExp =>
  new RegExp(
    source.replace('VALUE', () => VALUE),
    'dgm',
  );

const ARTIFACTS = [
  String.raw`org\.jetbrains\.kotlin:(?<name>[\w-]+):(?:["']\s*\+\s*)?VALUE`,
  String.raw`org\.jetbrains\.kotlin:(?<name>[\w-]+)["'],\s*version(?:\.ref)?\s*=\s*["']VALUE`,
  String.raw`org\.jetbrains\.kotlin["'],\s*(?:name\s*[:=]\s*)?["'](?<name>[\w-]+)["'],\s*(?:version(?:\.ref)?\s*[:=]\s*)?["']?VALUE`,
].map(pattern);

const PLUG_INS = [
  String.raw`\bkotlin\("(?<name>[\w.]+)"\)\s*(?:\.\s*)?version[\s(]*"?VALUE`,
  String.raw`org\.jetbrains\.kotlin\.(?<name>[\w.]+)(?::|["'][\s),.]*version(?:\.ref)?[\s(=]*["']?)VALUE`,
].map(pattern);

const VARIABLES = [
  // A `version` in a map or among arguments is that of some dependency.
  String.raw`(?<![\w.-])(?!version["']?:(?! String)|version\b(?<=[,(]\s*version))(?<name>[\w.-]+)(?:["']\]?)?(?:\s*:\s*String)?[ \t]*(?:[=:]|by extra[ (]+\{?)(?:\s*["']|\s*(?=\d)|[ \t]*)VALUE`,
  String.raw`\b(?:set|setProperty|extra)\(\s*["'](?<name>[\w.-]+)["']\s*,\s*["']VALUE`,
  String.raw`^[ \t]*(?<name>[\w.-]+)[ \t]+(?=\d)VALUE`,
].map(pattern);

/** Inside these, the plain key `kotlin` is named for Kotlin alone. */
const VERSION_TABLE =
  /^[ \t]*\[versions\][^]*?(?=^[ \t]*\[|(?![^]))|\b(?:(?:libs?|deps?|dependency|build)?_?[vV]ersions?|ext)\s*[=:]\s*\[[^[\]]*/dgm;
const TABLE_ENTRY = pattern(
  String.raw`(?<![\w.-])["']?(?<name>[\w-]+)["']?(?:\.\w+)?\s*[=:]\s*(?:\{\s*(?:strictly|require|prefer)\s*=\s*)?["']\[?VALUE`,
);

const MAVEN_ENTRY = /<(dependency|plugin)>(?:(?!<\/?(?:dependenc|plugin))[^])*/g;
/** Parts of an entry with names and versions of their own, which may stand before the entry's. */
const MAVEN_DETAILS = /<(configuration|exclusions|executions)(?:\s[^<>/]*)?>[^]*?(?:<\/\1>|$)/g;
const MAVEN_DEPENDENCIES = /<dependencies>[^]*?(?:<\/dependencies>|$)/g;
const MAVEN_VERSION = pattern(String.raw`<version>\s*\[?VALUE`);
const TAG = /<\/?([\w.-]+)(?:\s[^<>]*|\/)?>/g;
const CONTENT = pattern(String.raw`(?<![^])\s*VALUE`);
const POM_VERSIONS = new Map(Object.entries({ project: 'version', 'project/parent': 'parent.version' }));

export const withoutComments = ({ path, text }: BuildFile): BuildFile => ({ path, text: blankComments(path, text) });

/** These builds are of 1.0 or later, whatever the folders above them say. */
export const isModernBuild = ({ path, text }: BuildFile): boolean =>
  /\.(kts|toml)$/.test(path) || /spring-boot-starter-parent<\/artifactId>\s*<version>[2-9]/.test(text);

type Named = Mention & { readonly name: string };

function mentions(patterns: readonly RegExp[], { path, text }: BuildFile, start = 0): Named[] {
  return patterns
    .flatMap((each) => [...text.matchAll(each)])
    .map(({ groups, indices }) => ({
      name: groups?.name ?? '',
      value: groups?.value ?? '',
      path,
      offset: start + (indices?.groups?.value?.[0] ?? 0),
    }));
}

/** Only dependencies and plug-ins count: a pom's own group can be org.jetbrains.kotlin too. */
function mavenArtifacts({ path, text }: BuildFile): Named[] {
  const outline = text.replace(MAVEN_DETAILS, blanked);
  const entries = (tag: string, within: string): RegExpExecArray[] =>
    [...within.matchAll(MAVEN_ENTRY)].filter(([, found]) => found === tag);
  return [...entries('plugin', outline.replace(MAVEN_DEPENDENCIES, blanked)), ...entries('dependency', outline)]
    .filter(([entry]) => /<groupId>\s*org\.jetbrains\.kotlin\s*</.test(entry))
    .flatMap(({ 0: entry, index }) => {
      const name = /<artifactId>\s*([\w-]+)/.exec(entry)?.[1] ?? '';
      return mentions([MAVEN_VERSION], { path, text: entry }, index).map((mention) => ({ ...mention, name }));
    });
}

/** Of a pom's many `<version>`s only its own is a variable, and that of its parent, which it inherits. */
function pomVariables({ path, text }: BuildFile): Named[] {
  const open: string[] = [];
  const found: Named[] = [];
  for (const { 0: tag, 1: name = '', index } of text.matchAll(TAG)) {
    if (tag.startsWith('</')) open.pop();
    if (tag.startsWith('</') || tag.endsWith('/>')) continue;
    const around = open.length > 2 ? (open.at(-1) ?? '') : open.join('/');
    const isProperty = /^(project)?$|properties$/.test(around);
    const variable = (name === 'version' && POM_VERSIONS.get(around)) || (isProperty && name);
    const start = index + tag.length;
    const [value] = variable ? mentions([CONTENT], { path, text: text.slice(start, start + 400) }, start) : [];
    if (variable && value) found.push({ ...value, name: variable });
    open.push(name);
  }
  const inherited = found.some(({ name }) => name === 'version')
    ? []
    : found.filter(({ name }) => name === 'parent.version');
  return [...found, ...inherited.map((each) => ({ ...each, name: 'version' }))];
}

function variablesIn(file: BuildFile): Named[] {
  if (file.text.trimStart().startsWith('<')) return pomVariables(file);
  const inTables = [...file.text.matchAll(VERSION_TABLE)].flatMap(({ 0: text, index }) =>
    mentions([TABLE_ENTRY], { ...file, text }, index).map((entry) => ({ ...entry, name: `versions.${entry.name}` })),
  );
  return [...mentions(VARIABLES, file), ...inTables];
}

/** The versions of Kotlin that the build files of one folder name, by what they name them for. */
export type NamedVersions = Readonly<
  Record<'compiler' | 'variable' | 'library' | 'companion', readonly NamedVersion[]>
>;

/** The files of the folders above may define what those of the folder refer to. */
export function kotlinVersionsIn(folder: readonly BuildFile[], above: readonly BuildFile[]): NamedVersions {
  const files = folder.map(withoutComments).filter(({ text }) => /kotlin/i.test(text));
  const variables = files.length > 0 ? [...folder, ...above].map(withoutComments).flatMap(variablesIn) : [];
  const artifacts = files.flatMap((file) => [...mentions(ARTIFACTS, file), ...mavenArtifacts(file)]);
  const plugIns = files.flatMap((file) => mentions(PLUG_INS, file));

  const literal = ({ value, path, offset }: Mention): NamedVersion[] => {
    const version = /^\d/.test(value) ? KotlinVersion.parse(value) : undefined;
    return version ? [{ version, path, offset }] : [];
  };
  const resolved = (mention: Mention): NamedVersion[] => {
    const plain = (name: string): string => name.replace(/[${}]|\b(project|rootProject|ext)\./g, '');
    const wanted = [plain(mention.value), `versions.${mention.value}`];
    const definitions = variables.filter(({ name }) => wanted.includes(plain(name)));
    return [mention, ...definitions.filter(({ path }) => path === definitions[0]?.path)].flatMap(literal);
  };
  const named = (found: readonly Named[], names: RegExp): NamedVersion[] =>
    found.filter(({ name }) => names.test(name)).flatMap(resolved);
  return {
    compiler: [...named(plugIns, PLUG_IN), ...named(artifacts, COMPILER)],
    variable: named(files.flatMap(variablesIn), NAMED_FOR_KOTLIN),
    library: named(artifacts, LIBRARY),
    companion: named([...plugIns, ...artifacts], COMPANION),
  };
}

/**
 * The version for the compiler, by its plug-in or else by a variable that is named for Kotlin alone, or that for the
 * standard library. Of several, the latest counts: taking new code for old would do harm, and the reverse only leaves work.
 */
export function versionFor(by: 'compiler' | 'library', named: NamedVersions): NamedVersion | undefined {
  const found = by === 'compiler' && named.compiler.length === 0 ? named.variable : named[by];
  return found.toSorted((a, b) => b.version.compare(a.version))[0];
}
