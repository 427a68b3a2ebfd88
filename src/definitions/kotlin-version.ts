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

const BEFORE_VERSION = [
  /kotlin[._-]?(?:plugin[._-]?)?version["']?\]?(?:\s*:\s*String)?\s*(?:[=:>,]|by extra\()\s*["']?/, // kotlin_version = '…', <kotlin.version>…
  /<version\.kotlin>\s*/,
  /^\s*kotlin\s*=\s*["']/, // a version catalog
  /kotlin\("[\w.-]+"\)\s*\.?version[\s(]*"/, // kotlin("jvm") version "…"
  /org\.jetbrains\.kotlin(?:\.[\w.]+)?["']\)?\s*,?\s*\.?version[\s(=]*["']/, // id("org.jetbrains.kotlin.jvm") version "…"
  /org\.jetbrains\.kotlin:[\w-]+:/,
  /org\.jetbrains\.kotlin["'],\s*name\s*[:=]\s*["'][\w-]+["'],\s*version\s*[:=]\s*["']/,
  /<groupId>org\.jetbrains\.kotlin<\/groupId>\s*(?:<artifactId>[\w-]+<\/artifactId>\s*)?<version>\s*/,
];

const MAJOR_VERSION = new RegExp(`(?:${BEFORE_VERSION.map(({ source }) => source).join('|')})(\\d+)\\.[\\d+]`, 'im');
const COMMENT = /<!--[^]*?-->|^\s*\/\*[^]*?\*\/|(?:^|\s)(?:\/\/|#).*/gm;

export type Era = 'old' | 'current';

/** Whether a build file names a Kotlin before 1.0 or a later one. */
export function eraIn(buildFile: string): Era | undefined {
  const major = MAJOR_VERSION.exec(buildFile.replace(COMMENT, ''))?.[1];
  return major === undefined ? undefined : major === '0' ? 'old' : 'current';
}
