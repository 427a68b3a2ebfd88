import { UsageError } from '../errors.js';
import { KotlinVersion } from '../kotlin-version.js';
import type { Fix } from '../rewrite/fix.js';
import { TARGETS, type Catalog, type Rule, type Target, type Transform } from '../rewrite/transform.js';
import { didYouMean } from '../text/wording.js';
import { RESERVED_IDS } from './reserved-ids.js';

export interface MigrationOptions {
  /** `at-syntax`, unless `only` names a transform that belongs to `modern` alone. */
  readonly to?: Target;
  /** Ids of the transforms to run. By default, all of the target. */
  readonly only?: readonly string[];
  readonly skip?: readonly string[];
  /** Take every file as pre-1.0 Kotlin, which settles the forms that could be old or new. */
  readonly assumeOld?: boolean;
  /** The Kotlin that the code was written for, such as `0.12`, `M12` or `1.3`. It overrules the build files. */
  readonly from?: string;
  /** Transforms of your own. They run after the built-in ones, and replace a later release's rule of the same id. */
  readonly transforms?: readonly Transform[];
}

export interface Settings {
  readonly target: Target;
  readonly assumeOld: boolean;
  readonly from: KotlinVersion | undefined;
  /** The transforms to run, in order. */
  readonly transforms: readonly Transform[];
  /** All transforms, run or not. Whether a file is old does not depend on which were chosen. */
  readonly known: readonly Transform[];
  /** The fixes to apply. Undefined if the compiler is not to be run. */
  readonly fixes: readonly Fix[] | undefined;
  /** The ids of all transforms, fixes and findings. */
  readonly knownIds: readonly string[];
}

export function settingsFrom(
  {
    to,
    from,
    only,
    skip = [],
    assumeOld = false,
    transforms: own = [],
    test,
    compile = test,
  }: MigrationOptions & { readonly compile?: boolean; readonly test?: boolean },
  catalog: Catalog,
): Settings {
  const stays = ({ id }: Rule): boolean => RESERVED_IDS.has(id) || !own.some((other) => other.id === id);
  const known = [...catalog.transforms.filter(stays), ...own.map(withoutSign)];
  const knownFixes = catalog.fixes.filter(stays);
  const ids = [...known, ...knownFixes].map(({ id }) => id);
  const twice = ids.find((id, index) => ids.indexOf(id) !== index);
  if (twice) throw new UsageError(`two transforms have the id "${twice}"`);
  const unknown = [...(only ?? []), ...skip].find((id) => !ids.includes(id));
  if (unknown !== undefined)
    throw new UsageError(
      `unknown transform "${unknown}"; ${didYouMean(unknown, ids)} ("ktmigrate list" shows them all)`,
    );
  if (to !== undefined && !TARGETS.includes(to))
    throw new UsageError(`unknown target "${to}"; ${didYouMean(String(to), TARGETS)}`);

  if (test && !compile) throw new UsageError('--test runs what --compile has built, so not with --no-compile');
  if (compile && to === 'at-syntax')
    throw new UsageError("--compile goes to today's Kotlin, so not with --to at-syntax");
  const namedFix = knownFixes.find(({ id }) => only?.includes(id));
  if (namedFix && !compile) throw new UsageError(`"${namedFix.id}" is a fix, which needs --compile`);

  const named = known.filter(({ id }) => only?.includes(id));
  const target =
    to ?? (!compile && named.every(({ targets }) => targets.includes('at-syntax')) ? 'at-syntax' : 'modern');
  const misplaced = named.find(({ targets }) => !targets.includes(target));
  if (misplaced)
    throw new UsageError(
      `the transform "${misplaced.id}" belongs to --to ${misplaced.targets.join(' and ')}, not to ${target}`,
    );

  const transforms = (only ? named : known).filter(({ id, targets }) => targets.includes(target) && !skip.includes(id));
  const fixes = compile ? knownFixes.filter(({ id }) => (only?.includes(id) ?? true) && !skip.includes(id)) : undefined;
  const knownIds = [...ids, ...catalog.findings.map(({ code }) => code)];
  return { target, assumeOld, from: versionFrom(from, assumeOld), transforms, known, fixes, knownIds };
}

/** A user's transform may be a copy of a built-in one with another `run`, of which the sign tells nothing. */
const withoutSign = (transform: Transform): Transform =>
  'sign' in transform ? (Object.create(transform, { sign: { value: undefined } }) as Transform) : transform;

function versionFrom(name: string | undefined, assumeOld: boolean): KotlinVersion | undefined {
  if (name === undefined) return undefined;
  const version = KotlinVersion.parse(name);
  if (!version) throw new UsageError(`--from: "${name}" is no Kotlin version; write it as 0.12, M12, 1.0-beta or 1.3`);
  if (assumeOld && !version.isBefore('1.0'))
    throw new UsageError(`--from ${name} contradicts --assume-old, which means a Kotlin before 1.0; drop one`);
  return version;
}
