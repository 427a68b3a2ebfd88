// Which parts of a build carry Kotlin's own version.
import { KotlinVersion } from '../kotlin-version.js';
import { KOTLIN_GROUP, type Module, type Place, type Read, type Role, type StatedVersion } from './declarations.js';

// Other artifacts and plug-ins of Kotlin's group have version numbers of their own.
const ARTIFACTS: readonly (readonly [Role, RegExp])[] = [
  ['compiler', /^kotlin-(gradle-plugin(-core)?|maven-plugin|compiler(-embeddable)?)$/],
  ['library', /^kotlin-(stdlib(-\w+)?|runtime|reflect|test(-\w+)?|bom)$/],
  ['companion', /^kotlin-(maven-)?(allopen|noarg|serialization|sam-with-receiver|lombok)$/],
];

const PLUG_INS: readonly (readonly [Role, RegExp])[] = [
  ['compiler', /^org\.jetbrains\.kotlin\.(jvm|android|multiplatform|js|kapt|android\.extensions|platform\.\w+)$/],
  [
    'companion',
    /^org\.jetbrains\.kotlin\.plugin\.(allopen|spring|noarg|jpa|serialization|sam\.with\.receiver|parcelize|compose|lombok)$/,
  ],
];

const OWNERS = /^((project|rootProject|buildscript|ext|extra|systemProp|deps?|libs)\.)+(?=\w+[._-]|kotlin\w)/;
const NAMED_FOR_KOTLIN =
  /^(kotlin([._-]?(gradle|maven|plugin|compiler|stdlib))*[._-]?ver(sion)?|((libs?|deps?|dependency|build)?_?versions?[._-]?|ext\.)kotlin)$/i;

export const roleOfArtifact = ({ group, artifact }: Module): Role | undefined =>
  group === KOTLIN_GROUP ? ARTIFACTS.find(([, names]) => names.test(artifact))?.[0] : undefined;

export const roleOfPlugIn = (id: string): Role | undefined => PLUG_INS.find(([, ids]) => ids.test(id))?.[0];

export const roleOfVariable = (name: string): Role | undefined =>
  NAMED_FOR_KOTLIN.test(name.replace(OWNERS, '')) ? 'variable' : undefined;

/** The version that a text starts with. Of a range, that is its lower end. */
export const versionAtStart = (text = ''): string | undefined => /^\[?(\d[\w.+-]*)/.exec(text.trim())?.[1];

/** A version, and the place that names it. */
export interface NamedVersion extends Place {
  readonly version: KotlinVersion;
  readonly role: Role;
}

export function namedVersions(stated: readonly StatedVersion[], read: Read): NamedVersion[] {
  return stated.flatMap(({ text, role, place: { path, offset } }) => {
    const version = KotlinVersion.parse(text);
    return version ? { version, role, path, offset: Math.max(offset, read(path)?.indexOf(text, offset) ?? 0) } : [];
  });
}

/**
 * The version for the compiler, by its plug-in or else by a variable that is named for Kotlin alone, or that for the
 * standard library. Of several, the latest counts: taking new code for old would do harm, and the reverse only leaves work.
 */
export function versionFor(by: 'compiler' | 'library', named: readonly NamedVersion[]): NamedVersion | undefined {
  const wanted = by === 'compiler' && !named.some(({ role }) => role === by) ? 'variable' : by;
  return named.filter(({ role }) => role === wanted).sort((a, b) => b.version.compare(a.version))[0];
}
