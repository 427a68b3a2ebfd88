// What the compiler needs for Android's modules: the platform's jar, and the classes that a build would generate.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { generatedClasses } from '../builds/android/generated.js';
import { androidModulesOf } from '../builds/android/modules.js';
import { foldersUp } from '../builds/paths.js';
import { groupedBy } from '../collections.js';
import { lacksAndroid } from '../compiler/modules.js';
import type { Workshop } from '../compiler/protocol.js';
import { androidJarIn, librariesOn, sdkFolders } from '../files/android-sdk.js';
import { below, relativePath } from '../files/paths.js';
import type { Compilation } from './compilation.js';
import type { FileMigrator } from './file-migrator.js';

/** Takes absolute paths. One classpath serves all modules, so the highest `compileSdk` counts. */
export function findAndroidJars(
  files: readonly string[],
  migrator: FileMigrator,
): { jars: string[]; advice: string[] } {
  const jars: string[] = [];
  const advice: string[] = [];
  const places = files.map((file) => migrator.projectOf(relativePath(migrator.surroundings.base, file)));
  for (const [project, own] of groupedBy(places, (place) => place.project)) {
    const lacking = own.filter(({ path }) => lacksAndroid(path, project));
    const [first] = lacking;
    if (!first) continue;
    const modules = androidModulesOf(project.builds);
    const wanted =
      lacking.reduce((most, { path }) => Math.max(most, modules.around(path)?.compileSdk ?? 0), 0) || undefined;
    const sdks = sdkFolders(foldersUp(dirname(first.path)).map((folder) => below(first.root, folder)));
    const found = androidJarIn(sdks, wanted);
    if (found) jars.push(found.jar);
    if (found && wanted && found.level !== wanted)
      advice.push(`The SDK has no android-${wanted}, so the sources were compiled against android-${found.level}.`);
    const remedy = sdks[0]
      ? `install ${wanted ? `platforms;android-${wanted}` : 'a platform'} in the SDK at ${sdks[0]}`
      : 'set ANDROID_HOME, or sdk.dir in local.properties';
    if (!found)
      advice.push(`Android's modules need android.jar to be compiled: ${remedy}, or pass the jar with --classpath.`);
  }
  return { jars, advice };
}

/** Writes `R` and `BuildConfig` to a scratch folder, unless the project has them. Gives their texts by absolute path. */
export function writeGenerated(
  { project, drafts, java }: Compilation,
  classpath: readonly string[],
  workshop: Workshop,
): Map<string, string> {
  const modules = androidModulesOf(project.builds);
  const written = new Map<string, string>();
  if (modules.all().length === 0) return written;
  const sources = [...[...drafts.values()].map(({ text }) => text), ...java.values()];
  for (const [name, text] of generatedClasses(modules, librariesOn(classpath), sources)) {
    if (project.javaClass(name)) continue;
    const file = below(workshop.scratchFolder('android'), `${name.replaceAll('.', '/')}.java`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    written.set(file, text);
  }
  return written;
}
