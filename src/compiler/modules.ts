// Which module a file is in, and whether it is compiled.
import { withoutComments } from '../builds/build-files.js';
import type { Project } from '../definitions/project.js';

/** The folder that has a file's `src`, or else the nearest with a build file. */
export function moduleOf(path: string, project: Project): string {
  const [build] = project.builds.filesAbove(path);
  return /^(.*?)\/?(?<![^/])src\//.exec(path)?.[1] ?? build?.path.replace(/\/?[^/]*$/, '') ?? '';
}

const OTHER_SOURCE_SET = /(^|\/)src\/(js|wasm|native|ios|linux|macos|mingw|apple|android)\w*(Main|Test)\//;
const JAVASCRIPT_BUILD =
  /\bkotlin2js\b|kotlin-platform-js|kotlin\("js"\)|org\.jetbrains\.kotlin\.js\b|<goal>js<\/goal>/;
const ANDROID_BUILD =
  /['"](com\.android\.(application|library)|kotlin-android)['"]|plugin:\s*['"]android(-library)?['"]|kotlin\("android"\)|^\s*android\s*\{|<packaging>(apk|aar)/m;

/** What the tests in these source sets of an Android module cannot do without. */
const TEST_FRAMEWORKS: readonly (readonly [sourceSet: RegExp, classes: readonly string[]])[] = [
  [/(^|\/)src\/test\w*\//, ['org.junit.Test', 'org.junit.jupiter.api.Test', 'org.testng.annotations.Test']],
  [
    /(^|\/)src\/androidTest\w*\//,
    ['androidx.test.runner.AndroidJUnitRunner', 'android.support.test.runner.AndroidJUnitRunner'],
  ],
];

const buildOf = (path: string, project: Project): string =>
  project.builds
    .filesAbove(path)
    .map((file) => withoutComments(file).text)
    .join('\n');

const isAndroid = (path: string, project: Project): boolean => ANDROID_BUILD.test(buildOf(path, project));

export const lacksAndroid = (path: string, project: Project): boolean =>
  isAndroid(path, project) && !project.javaClass('android.app.Activity');

/** As `moduleOf`, but Android's flavours and build types count apart, as they may declare the same names. */
export function variantOf(path: string, project: Project): string {
  const sourceSet = /(?:^|\/)src\/(?!main\/)(\w+)\/(?:java|kotlin)\//.exec(path)?.[1];
  return moduleOf(path, project) + (sourceSet && isAndroid(path, project) ? `:${sourceSet}` : '');
}

/** Whether a file is for another platform than the JVM, or for an Android or its tests that are not on the classpath. */
export function isForOtherPlatform(path: string, project: Project): boolean {
  const build = buildOf(path, project);
  const lacksFramework = (): boolean =>
    TEST_FRAMEWORKS.some(
      ([sourceSet, classes]) => sourceSet.test(path) && !classes.some((name) => project.javaClass(name)),
    );
  return (
    OTHER_SOURCE_SET.test(path) ||
    (JAVASCRIPT_BUILD.test(build) && !/<goal>compile<\/goal>/.test(build)) ||
    (ANDROID_BUILD.test(build) && (!project.javaClass('android.app.Activity') || lacksFramework()))
  );
}
