// Which kotlinx.coroutines the code was written for.
import type { CompiledFile, CompiledProject } from '../../../src/rewrite/fix.js';
import { indexOf } from '../project-index.js';
import { KOTLINX } from './tables.js';

/** `unsure` is taken for `unscoped`, and reported where that matters. */
export type Era = 'unscoped' | 'unsure' | 'scoped';

const OF_SCOPED =
  /\b(GlobalScope|Dispatchers\.|(coroutine|supervisor|current)Scope\s*[{<]|CoroutineScope\(|fun (<.*> )?CoroutineScope\.)|\bclass\b.*[:,] CoroutineScope\s*(\{|,|by\b)/;
const OF_UNSCOPED =
  /\b(CommonPool|DefaultDispatcher|Unconfined|android\.UI|parent = )|\b(launch|async)\((coroutineContext|context|UI)\b/;

const OLD = `${KOTLINX}.experimental`;

const eras = new WeakMap<CompiledProject, Era>();

export const isBefore = (minor: number, { declaredVersionOf }: CompiledProject): boolean | undefined => {
  const version = /^(\d+)\.(\d+)/.exec(declaredVersionOf(/^org\.jetbrains\.kotlinx:kotlinx-coroutines-/) ?? '');
  return version ? version[1] === '0' && Number(version[2]) < minor : undefined;
};

/** In its code, as a comment or a string may tell of a migration that is over. */
const namesOldPackage = ({ original: { text, tokens } }: CompiledFile): boolean =>
  text.includes(OLD) && tokens.named('experimental').some(({ end }) => text.endsWith(OLD, end));

/** By the version in the build, and else by what the code names. */
export function eraOf(file: CompiledFile): Era {
  const { project } = file;
  if (!namesOldPackage(file)) return 'scoped';
  if (!eras.has(project)) {
    const shows = (sign: RegExp): boolean =>
      project.files.some(({ original: { text } }) => text.includes(KOTLINX) && sign.test(text));
    const isUnscoped = isBefore(26, project) ?? (shows(OF_SCOPED) ? false : shows(OF_UNSCOPED) || undefined);
    eras.set(project, isUnscoped === undefined ? 'unsure' : isUnscoped ? 'unscoped' : 'scoped');
  }
  const era = eras.get(project) as Era;
  return era === 'unsure' && file.version().isBefore('1.2') ? 'unscoped' : era;
}

export const wasOf0x = (project: CompiledProject): boolean =>
  (indexOf(project).isSpelled(OLD) && project.files.some(namesOldPackage)) || !!isBefore(31, project);
