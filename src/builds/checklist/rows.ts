// What a build for today's Kotlin can no longer have, and what it must have. docs/builds.md lists the same.
import { COROUTINES_MODULES, COROUTINES_VERSION } from '../coroutines.js';

/** The oldest Gradle that the plug-in of today's Kotlin runs on. */
export const OLDEST_GRADLE = '7.6.3';

export interface Row {
  readonly pattern: RegExp;
  /** Only versions that are known to be lower count. */
  readonly before?: string;
  /** Only build files whose path matches count. */
  readonly file?: RegExp;
  /** `$&` is what matched, and `$1` its first group. */
  readonly message: string;
}

/** Dependencies and the build's own tools, as `group:artifact`. */
export const ARTIFACTS: readonly Row[] = [
  {
    pattern: /^org\.jetbrains\.kotlin:(kotlin-runtime|kotlin-stdlib-jre[78])$/,
    message: '$1 is gone: use kotlin-stdlib',
  },
  {
    pattern: /^org\.jetbrains\.kotlin:(kotlin-gradle-plugin-core)$/,
    message: '$1 is gone: use kotlin-gradle-plugin',
  },
  {
    pattern: /^org\.jetbrains\.kotlin:(kotlin-(?:jdk|android-sdk)-annotations|kotlin-android-extensions(?:-runtime)?)$/,
    message: '$1 is gone: remove it',
  },
  {
    pattern: /^org\.jetbrains\.kotlin:(kotlin-jdbc|kotlin-swing)$/,
    message: '$1 is gone: copy what the code uses of it into the project',
  },
  {
    pattern: new RegExp(`^org\\.jetbrains\\.kotlinx:(kotlinx-coroutines-(?:${COROUTINES_MODULES}))$`),
    before: '1',
    message: `$1 0.x does not work with today's Kotlin: use ${COROUTINES_VERSION} or later`,
  },
  {
    pattern: /^org\.jetbrains\.kotlinx:(kotlinx-coroutines-(?:rx1|nio|quasar|io))$/,
    message: '$1 is gone: copy what the code uses of it into the project',
  },
  {
    pattern: /^com\.android\.tools\.build:gradle$/,
    before: '8.5.2',
    message: "today's Kotlin needs Android's Gradle plug-in 8.5.2 or later",
  },
  {
    pattern: /^org\.jetbrains\.anko:(anko[\w-]*)$/,
    message: '$1 is discontinued, and Anko has no successor: replace its calls by hand',
  },
];

/** By Gradle's id. */
export const PLUG_INS: readonly Row[] = [
  {
    pattern: /^(?:kotlin-android-|org\.jetbrains\.kotlin\.android\.)extensions$/,
    message: 'the plug-in $& is gone: remove it, and apply kotlin-parcelize if the code has @Parcelize',
  },
  {
    pattern: /^(?:kotlin-platform-|org\.jetbrains\.kotlin\.platform\.)\w+$|^kotlin2js$|^kotlin-dce-js$/,
    message: 'the plug-in $& is gone: use org.jetbrains.kotlin.multiplatform',
  },
  { pattern: /^maven$/, message: 'Gradle 7 has no plug-in maven: use maven-publish' },
];

/** Words of Gradle scripts, after the name of the block around them. */
export const CALLS: readonly Row[] = [
  {
    pattern: /^(?:dependencies|configurations)\.compile$/,
    message: 'Gradle 7 has no compile: use implementation, or api for what users of the module see',
  },
  {
    pattern: /^(?:dependencies|configurations)\.(test|androidTest|debug|release)Compile$/,
    message: 'Gradle 7 has no $1Compile: use $1Implementation',
  },
  {
    pattern: /^(?:dependencies|configurations)\.(runtime|testRuntime)$/,
    message: 'Gradle 7 has no $1: use $1Only',
  },
  { pattern: /^repositories\.jcenter$/, message: 'JCenter has closed: use mavenCentral()' },
  { pattern: /^\w*\.androidExtensions$/, message: 'androidExtensions is gone with its plug-in: remove the block' },
  { pattern: /^experimental\.coroutines$/, message: 'coroutines need no switch today: remove it' },
  { pattern: /^kotlinOptions\.(useIR|useOldBackend|jdkHome)$/, message: 'the option $1 is gone: remove it' },
  {
    pattern: /^\w*\.kotlinOptions$/,
    file: /\.kts$/,
    message: 'kotlinOptions is an error in a Kotlin script today: use compilerOptions',
  },
];

/** The compiler's flags, however the build states them. */
export const FLAGS: readonly Row[] = [
  { pattern: /^-jvm-target=((?:1\.)?[5-7])$/, message: 'the JVM target $1 is gone: use 1.8 or later' },
  {
    pattern: /^-(language|api)-version=(1\.\d+)$/,
    message: "today's compiler has no $1 version $2: remove the setting",
  },
  { pattern: /^(-X(?:use-)?experimental)=(.+)$/, message: '$1 is gone: use -opt-in=$2' },
  { pattern: /^(-Xcoroutines)=.*$/, message: '$1 is gone: remove it' },
  {
    pattern: /^-Xjvm-default=(?:enable|compatibility)$|^-Xenable-jvm-default$/,
    message: '$& is gone: use -jvm-default=enable',
  },
];

export interface Library {
  readonly name: string;
  /** The qualified names of what only this library has. */
  readonly used: RegExp;
  /** The artifacts that bring it, as `group:artifact`. */
  readonly declared: RegExp;
}

export const LIBRARIES: readonly Library[] = [
  {
    name: 'org.jetbrains.kotlin:kotlin-test',
    used: /^kotlin\.test\./,
    declared: /^org\.jetbrains\.kotlin:kotlin-test(-(junit5?|testng))?$/,
  },
  {
    name: 'org.jetbrains.kotlin:kotlin-reflect',
    // The standard library has only names, `get`, `set` and `invoke`.
    used: /^kotlin\.reflect\.(full\.|jvm\.|K\w+\.(?!(name|simpleName|qualifiedName|get|set|invoke|isInstance)$)\w+$)/,
    declared: /^org\.jetbrains\.kotlin:kotlin-reflect$/,
  },
];
