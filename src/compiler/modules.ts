// Which module a file is in, and whether it is compiled.
import type { Project } from '../definitions/project.js';

/** The folder that has a file's `src`, or else the nearest with a build file. */
export function moduleOf(path: string, project: Project): string {
  const [build] = project.builds.filesAbove(path);
  return /^(.*?)\/?(?<![^/])src\//.exec(path)?.[1] ?? build?.replace(/\/?[^/]*$/, '') ?? '';
}

const OTHER_SOURCE_SET = /(^|\/)src\/(js|wasm|native|ios|linux|macos|mingw|apple|android)\w*(Main|Test)\//;
const JAVASCRIPT_BUILD = /^(kotlin2js|kotlin-platform-js|org\.jetbrains\.kotlin\.(platform\.)?js|goal\.js)$/;
const ANDROID_BUILD =
  /^(com\.android\.(application|library)|(kotlin-|org\.jetbrains\.kotlin\.|\.)?android|android-library|packaging\.(apk(lib)?|aar))$/;

/** What the tests in these source sets of an Android module cannot do without. */
const TEST_FRAMEWORKS: readonly (readonly [sourceSet: RegExp, classes: readonly string[]])[] = [
  [/(^|\/)src\/test\w*\//, ['org.junit.Test', 'org.junit.jupiter.api.Test', 'org.testng.annotations.Test']],
  [
    /(^|\/)src\/androidTest\w*\//,
    ['androidx.test.runner.AndroidJUnitRunner', 'android.support.test.runner.AndroidJUnitRunner'],
  ],
];

/** Whether the nearest build applies such a plug-in, or has such a call. */
function buildHas(pattern: RegExp, path: string, project: Project): boolean {
  const { plugIns, calls } = project.builds.declaredAbove(path);
  return (
    plugIns.some(({ id, isApplied }) => isApplied && pattern.test(id)) || calls.some(({ text }) => pattern.test(text))
  );
}

const isAndroid = (path: string, project: Project): boolean => buildHas(ANDROID_BUILD, path, project);

export const lacksAndroid = (path: string, project: Project): boolean =>
  isAndroid(path, project) && !project.javaClass('android.app.Activity');

/** As `moduleOf`, but Android's flavours and build types count apart, as they may declare the same names. */
export function variantOf(path: string, project: Project): string {
  const sourceSet = /(?:^|\/)src\/(?!main\/)(\w+)\/(?:java|kotlin)\//.exec(path)?.[1];
  return moduleOf(path, project) + (sourceSet && isAndroid(path, project) ? `:${sourceSet}` : '');
}

/** Whether a file is for another platform than the JVM, or for an Android or its tests that are not on the classpath. */
export function isForOtherPlatform(path: string, project: Project): boolean {
  const lacksFramework = (): boolean =>
    TEST_FRAMEWORKS.some(
      ([sourceSet, classes]) => sourceSet.test(path) && !classes.some((name) => project.javaClass(name)),
    );
  return (
    OTHER_SOURCE_SET.test(path) ||
    (buildHas(JAVASCRIPT_BUILD, path, project) && !buildHas(/^goal\.compile$/, path, project)) ||
    (isAndroid(path, project) && (!project.javaClass('android.app.Activity') || lacksFramework()))
  );
}
