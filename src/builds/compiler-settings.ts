// How the builds compile. Only settings that are known here are taken, so no build file can have the compiler run code.
import type { Builds } from './builds.js';
import { KOTLIN_GROUP, type Declarations } from './declarations.js';
import { argumentsFor, QUALIFIED_NAME } from './flags.js';

export type TestFramework = 'junit' | 'junit5' | 'testng';

/** Jars are named as in the compiler's lib folder, without `.jar`. */
export interface CompilerSettings {
  /** Flags of kotlinc. */
  readonly arguments: readonly string[];
  /** `options` are the values for `-P`. */
  readonly plugIns: readonly { jar: string; options: readonly string[] }[];
  readonly libraries: readonly string[];
  /** What kotlin.test is bound to. */
  readonly testFramework: TestFramework | undefined;
  /** The compiler plug-ins and code generators that the builds apply, and that are not among `plugIns`. */
  readonly unavailablePlugIns: readonly string[];
}

interface Available {
  /** As Maven's options name it. */
  readonly name: string;
  readonly jar: string;
  readonly id?: string;
  /** The plain names that apply it, each with its preset. */
  readonly appliedBy: Readonly<Record<string, string>>;
  /** A pattern for the options that are passed on. */
  readonly options?: string;
}

/** The plug-ins whose jars come with the compiler. Since Kotlin 2.3.20, `jpa` applies all-open too. */
const AVAILABLE: readonly Available[] = [
  {
    name: 'all-open',
    jar: 'allopen-compiler-plugin',
    id: `${KOTLIN_GROUP}.allopen`,
    appliedBy: { allopen: '', spring: 'spring', jpa: 'jpa', quarkus: 'quarkus', micronaut: 'micronaut' },
    options: `annotation=${QUALIFIED_NAME}|preset=(spring|jpa|quarkus|micronaut)`,
  },
  {
    name: 'no-arg',
    jar: 'noarg-compiler-plugin',
    id: `${KOTLIN_GROUP}.noarg`,
    appliedBy: { noarg: '', jpa: 'jpa' },
    options: `annotation=${QUALIFIED_NAME}|preset=jpa|invokeInitializers=true`,
  },
  {
    name: 'sam-with-receiver',
    jar: 'sam-with-receiver-compiler-plugin',
    id: `${KOTLIN_GROUP}.samWithReceiver`,
    appliedBy: { samwithreceiver: '' },
    options: `annotation=${QUALIFIED_NAME}`,
  },
  { name: 'serialization', jar: 'kotlinx-serialization-compiler-plugin', appliedBy: { serialization: '' } },
];

/** By their plain names. Each of them makes declarations, or lets code compile that otherwise would not. */
const UNAVAILABLE: Readonly<Record<string, RegExp>> = {
  kapt: /^kapt$/,
  ksp: /^comgoogledevtoolsksp$/,
  lombok: /^lombok$/,
  'android-extensions': /^androidextensions$/,
  compose: /^(orgjetbrains)?compose$/,
  assignment: /^assignment$/,
  dataframe: /^dataframe$/,
};

/** `kotlin-allopen`, `org.jetbrains.kotlin.plugin.allopen` and Maven's `all-open` are all `allopen`. */
const plainName = (id: string): string => id.replace(/^(org\.jetbrains\.kotlin\.(plugin\.)?|(kotlinx?-)+)|[.-]/g, '');

/** Takes the paths, in the project, of sources that are compiled together. */
export function compilerSettingsOf(paths: readonly string[], builds: Builds): CompilerSettings {
  const declared = builds.declaredFor(paths);
  const applied = declared.plugIns.filter(({ isApplied }) => isApplied).map(({ id }) => plainName(id));
  const testFramework = testFrameworkOf(declared);
  return {
    arguments: argumentsFor(declared.flags.map(({ text }) => text)),
    plugIns: AVAILABLE.flatMap(({ name, jar, id, appliedBy, options }) => {
      const presets = Object.entries(appliedBy).flatMap(([by, preset]) => (applied.includes(by) ? [preset] : []));
      const given = declared.plugInOptions.flatMap(({ text }) =>
        text.startsWith(`${name}:`) ? text.slice(name.length + 1) : [],
      );
      const valid = [...presets.map((preset) => `preset=${preset}`), ...given].filter(
        (option) => options && new RegExp(`^(${options})$`).test(option),
      );
      return presets.length > 0 ? { jar, options: [...new Set(valid)].map((each) => `plugin:${id}:${each}`) } : [];
    }),
    libraries: testFramework ? [`kotlin-test-${testFramework}`] : [],
    testFramework,
    unavailablePlugIns: Object.entries(UNAVAILABLE).flatMap(([name, pattern]) =>
      applied.some((each) => pattern.test(each)) ? name : [],
    ),
  };
}

function testFrameworkOf({ dependencies, calls }: Declarations): TestFramework | undefined {
  const declares = (name: string): boolean =>
    dependencies.some(({ group, artifact }) => group === KOTLIN_GROUP && artifact === name);
  const isCalled = (name: string): boolean => calls.some(({ text }) => text.endsWith(`.${name}`));
  const bound = (['junit5', 'testng', 'junit'] as const).find((name) => declares(`kotlin-test-${name}`));
  if (bound || !declares('kotlin-test')) return bound;
  // Gradle's plug-in picks the binding of plain kotlin-test by what runs the tests.
  return isCalled('useJUnitPlatform')
    ? 'junit5'
    : isCalled('useTestNG')
      ? 'testng'
      : isCalled('useJUnit')
        ? 'junit'
        : undefined;
}
