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
  /['"](com\.android\.(application|library)|kotlin-android)['"]|plugin:\s*['"]android(-library)?['"]|kotlin\("android"\)|<packaging>(apk|aar)/;

/** Whether a file is for another platform than the JVM, or for an Android that is not on the classpath. */
export function isForOtherPlatform(path: string, project: Project): boolean {
  const build = project.builds
    .filesAbove(path)
    .map((file) => withoutComments(file).text)
    .join('\n');
  return (
    OTHER_SOURCE_SET.test(path) ||
    (JAVASCRIPT_BUILD.test(build) && !/<goal>compile<\/goal>/.test(build)) ||
    (ANDROID_BUILD.test(build) && !project.javaClass('android.app.Activity'))
  );
}
