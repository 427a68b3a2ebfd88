// Finds android.jar in an installed SDK, and the symbols of Android's libraries.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Library } from '../builds/android/generated.js';
import { MAX_MANIFEST_BYTES } from '../limits.js';
import { naming } from './class-roots.js';
import { Jar } from './jar.js';
import { readIfPossible } from './paths.js';

/** In Gradle's order. Takes the folders that may have a `local.properties`, nearest first. */
export function sdkFolders(folders: readonly string[]): string[] {
  const local = folders.flatMap((folder) => {
    const properties = readIfPossible(join(folder, 'local.properties')) ?? '';
    const written = /^\uFEFF?[ \t]*sdk\.dir[ \t]*[=:](.*)/m.exec(properties)?.[1]?.trim();
    const unescaped = (_: string, code?: string, char = ''): string =>
      code ? String.fromCharCode(parseInt(code, 16)) : char;
    return written ? resolve(folder, written.replace(/\\(?:u([\da-f]{4})|(.))/gi, unescaped)) : [];
  });
  const { ANDROID_HOME, ANDROID_SDK_ROOT } = process.env;
  return [...local, ...[ANDROID_HOME, ANDROID_SDK_ROOT].flatMap((folder) => (folder ? resolve(folder) : []))];
}

/** That of the level, or else of the next later one, which has the same classes and more. With no level, the latest. */
export function androidJarIn(
  sdks: readonly string[],
  wanted: number | undefined,
): { jar: string; level: number } | undefined {
  const installed = sdks
    .flatMap((sdk) =>
      namesIn(join(sdk, 'platforms')).map((name) => ({
        jar: join(sdk, 'platforms', name, 'android.jar'),
        level: Number(/^android-(\d+)/.exec(name)?.[1]),
      })),
    )
    .filter(({ jar, level }) => level >= (wanted ?? 0) && existsSync(jar));
  return installed.sort((a, b) => (wanted ? a.level - b.level : b.level - a.level))[0];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Of the `.aar` files on a classpath, and of its folders that have an `R.txt`, as an unpacked one has. */
export const librariesOn = (classpath: readonly string[]): Library[] =>
  classpath.flatMap((path) => {
    const aar = /\.aar$/i.test(path) ? naming(path, () => new Jar(() => readFileSync(path))) : undefined;
    const read = (name: string): string | undefined =>
      aar?.has(name)
        ? naming(`${name} in ${path}`, () => aar.read(name, MAX_MANIFEST_BYTES).toString())
        : readIfPossible(join(path, name));
    const symbols = read('R.txt');
    const namespace =
      symbols && /<manifest\b[^>]*?\spackage\s*=\s*["']([\w.]+)/.exec(read('AndroidManifest.xml') ?? '')?.[1];
    return symbols ? { namespace, symbols } : [];
  });
