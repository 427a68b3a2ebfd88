// The compiler's flags: how builds state them, and which of them are passed on.

/** The flag for each option of Gradle's and Maven's plug-ins. */
export const FLAG_OF_OPTION: ReadonlyMap<string, string> = new Map(
  Object.entries({
    jvmTarget: '-jvm-target',
    jvmToolchain: '-jvm-target',
    jvmDefault: '-jvm-default',
    javaParameters: '-java-parameters',
    languageVersion: '-language-version',
    apiVersion: '-api-version',
    optIn: '-opt-in',
    useExperimentalAnnotation: '-opt-in',
  }),
);

const TAKES_NEXT_WORD = /^(-jvm-target|-jvm-default|-language-version|-api-version|-opt-in|-module-name|-P)$/;

/** Makes one word of a flag and its value. */
export const joinedFlags = (words: readonly string[]): string[] =>
  words.flatMap((word, index) =>
    !word.startsWith('-') ? [] : TAKES_NEXT_WORD.test(word) ? `${word}=${words[index + 1] ?? ''}` : word,
  );

export const QUALIFIED_NAME = String.raw`[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*`;

const NEWEST_JVM_TARGET = 26;
const LEVEL = '(?:ignore|warn|strict)';

/** What is passed on: a pattern for the whole flag, and today's spelling where that differs. None takes a path. */
const KNOWN: readonly (readonly [pattern: string, today?: string])[] = [
  [`-(?:opt-in|Xopt-in|Xuse-experimental|Xexperimental)=(${QUALIFIED_NAME})`, '-opt-in=$1'],
  [`-Xjsr305=(?:under-migration:|@${QUALIFIED_NAME}:)?${LEVEL}`],
  ['-Xjsr305-annotations=enable', '-Xjsr305=strict'],
  [`-Xjspecify-annotations=${LEVEL}`],
  [`-Xnullability-annotations=@${QUALIFIED_NAME}:${LEVEL}`],
  ['-Xsupport-compatqual-checker-framework-annotations=(?:enable|disable)'],
  ['-X?jvm-default=(?:enable|compatibility|all-compatibility)|-Xenable-jvm-default', '-jvm-default=enable'],
  ['-X?jvm-default=(?:all|no-compatibility)', '-jvm-default=no-compatibility'],
  ['-X?jvm-default=disable', '-jvm-default=disable'],
  ['-java-parameters(?:=true)?', '-java-parameters'],
  ['-Xassertions=(?:always-enable|always-disable|jvm|legacy)'],
  ['-Xno-(?:call|param|receiver)-assertions'],
  ['-Xno-unified-null-checks'],
  ['-X(?:lambdas|sam-conversions)=(?:class|indy)'],
  ['-Xannotation-default-target=(?:first-only|first-only-warn|param-property)'],
  ['-X(?:emit-jvm-type-annotations|multifile-parts-inherit|consistent-data-class-copy-visibility)'],
  ['-X(?:allow-kotlin-package|skip-metadata-version-check|skip-prerelease-check|explicit-backing-fields)'],
];
const PATTERNS = KNOWN.map(([pattern, today = '$&']) => ({ pattern: new RegExp(`^(?:${pattern})$`), today }));

/** Of flags with the same key the compiler takes only one. */
const keyOf = (flag: string): string => (flag.startsWith('-opt-in=') ? flag : flag.replace(/(?<=[=:])[\w-]+$/, ''));

/** The release of Java that a flag names as the target: 8 for 1.8. */
export function jvmTargetOf(flag: string): number | undefined {
  const release = /^-jvm-target=(?:1\.)?(\d{1,2})$/.exec(flag)?.[1];
  return release === undefined ? undefined : Number(release);
}

/** The known ones among the flags of builds, as today's compiler takes them. */
export function argumentsFor(flags: readonly string[]): string[] {
  const targets = flags.flatMap((flag) => jvmTargetOf(flag) ?? []).filter((each) => each <= NEWEST_JVM_TARGET);
  const target = targets.reduce((a, b) => Math.max(a, b), 0);
  const known = flags
    .flatMap((flag) => {
      const [, name = flag, list = ''] = /^([\w-]+=)(.+)$/.exec(flag) ?? [];
      return list.split(',').map((value) => name + value);
    })
    .flatMap((flag) => {
      const row = PATTERNS.find(({ pattern }) => pattern.test(flag));
      return row ? flag.replace(row.pattern, row.today) : [];
    });
  // Where modules disagree, code that passes the strict one also passes the others.
  const chosen = new Map<string, string>();
  for (const flag of known) if (!chosen.has(keyOf(flag)) || flag.endsWith('strict')) chosen.set(keyOf(flag), flag);
  return [...(target >= 8 ? ['-jvm-target', target === 8 ? '1.8' : String(target)] : []), ...chosen.values()];
}
