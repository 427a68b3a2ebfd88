// Asks the fixes about one compilation, and picks the repairs of the next round.
import { Claims, normalize } from '../engine/apply.js';
import { Draft } from '../engine/draft.js';
import { ifDue } from '../engine/source-file.js';
import { FileFailure, messageOf } from '../errors.js';
import { memoized } from '../lazy.js';
import { insert, note, span } from '../rewrite/edits.js';
import type { CompileError } from '../rewrite/facts.js';
import type { CompiledFile, CompiledProject, FileRewrite, Fix, Repair } from '../rewrite/fix.js';
import type { Edit, Note } from '../rewrite/transform.js';
import type { Span } from '../syntax/tokens.js';
import { isEffect } from './causes.js';
import type { Drafts } from './compiled-project.js';

/** One way to mend one place. */
export interface Candidate {
  readonly fix: Fix;
  /** The same in every round. */
  readonly key: string;
  readonly file: CompiledFile;
  readonly cause: Span | CompileError;
  /** With sorted edits. */
  readonly rewrites: readonly FileRewrite[];
}

/** A repair that is to be applied, with all that asked for the same. */
export interface Step {
  readonly fix: Fix;
  readonly rewrites: readonly FileRewrite[];
  readonly candidates: Candidate[];
}

export interface Survey {
  readonly candidates: readonly Candidate[];
  /** The errors that a fix has a repair for, or that wait for another to be mended. */
  readonly inHand: ReadonlySet<CompileError>;
  /** By path, with offsets in the original. */
  readonly notes: ReadonlyMap<string, Note[]>;
}

export interface Planning {
  readonly fixes: readonly Fix[];
  readonly drafts: Drafts;
  readonly named: ReadonlySet<string>;
  /** The keys of the candidates that were undone or declined. */
  readonly refused: ReadonlySet<string>;
}

export function survey(project: CompiledProject, planning: Planning): Survey {
  const candidates: Candidate[] = [];
  const inHand = new Set<CompileError>();
  const notes = new Map<string, Note[]>();
  for (const file of project.files) {
    const draft = planning.drafts.get(file.path) as Draft;
    const ownNotes: Note[] = [];
    notes.set(file.path, ownNotes);
    const report = (fix: Fix, note: Note): number => ownNotes.push(...[draft.admit(note, fix.id) ?? []].flat());
    /** What a fix cannot read or fails on stays an error. */
    const guarded = (fix: Fix, place: Span, action: () => void): void => {
      try {
        action();
      } catch (error) {
        if (!(error instanceof FileFailure))
          report(
            fix,
            note('internal-error', place, `the fix ${fix.id} failed here (${messageOf(error)}); please report it`),
          );
      }
    };
    const consider = (fix: Fix, cause: Span | CompileError, repairs: Iterable<Repair>): boolean => {
      const candidate = firstPossible(fix, file, cause, repairs, planning);
      if (candidate) candidates.push(candidate);
      return !!candidate;
    };

    const retyped: Span[] = [];
    for (const fix of planning.named.has(file.path) ? planning.fixes : []) {
      guarded(fix, span(0, 0), () => {
        for (const given of fix.run?.(file) ?? []) {
          const outcome = ifDue(given, file);
          if (!outcome) continue;
          if ('code' in outcome) report(fix, outcome);
          else if (consider(fix, outcome.cause, outcome.repairs))
            retyped.push(...(outcome.validSince ? [outcome.cause] : []));
          else if (outcome.doubt && !draft.isKept([outcome.cause], fix.id))
            report(fix, { ...outcome.doubt, needsOldRun: false });
        }
      });
    }
    for (const error of file.errors) {
      const fixes = planning.fixes.filter(({ errors }) => errors?.includes(error.name));
      if (isEffect(error, file, retyped)) inHand.add(error);
      for (const fix of fixes)
        guarded(fix, error, () => {
          if (!inHand.has(error) && consider(fix, error, fix.mend?.(error, file) ?? [])) inHand.add(error);
        });
    }
  }
  return { candidates, inHand, notes };
}

function firstPossible(
  fix: Fix,
  file: CompiledFile,
  cause: Span | CompileError,
  repairs: Iterable<Repair>,
  { drafts, named, refused }: Planning,
): Candidate | undefined {
  const draft = drafts.get(file.path) as Draft;
  if (draft.isKept([span(cause.start, cause.start)], fix.id)) return undefined;
  const place = `${fix.id} ${file.path} ${draft.log.toOriginal(cause.start)} ${'name' in cause ? cause.name : ''} ${file.syntax.tokens.at(cause.start).text.slice(0, 40)}`;
  let index = 0;
  for (const repair of repairs) {
    const key = `${place} ${index++}`;
    const rewrites = [repair]
      .flat()
      .map((each) => ({ ...each, edits: normalize(each.edits, each.file.syntax.tokens) }));
    const changing = rewrites.filter(({ edits, neededImports = [] }) => edits.length + neededImports.length > 0);
    const isAllowed = ({ file: { path }, edits }: FileRewrite): boolean =>
      named.has(path) && !drafts.get(path)?.isKept(edits, fix.id);
    if (changing.length > 0 && !refused.has(key) && changing.every(isAllowed))
      return { fix, key, file, cause, rewrites: changing };
  }
  return undefined;
}

/** Many calls ask for one `operator`, which is one step. A repair that overlaps an earlier one waits for the next round. */
export function stepsFor(candidates: readonly Candidate[]): Step[] {
  const steps = new Map<string, Step>();
  const claimsOf = memoized((file: CompiledFile) => new Claims(file.syntax.text.length));
  const placesOf = ({ edits, reserved = [] }: FileRewrite): Edit[] => [
    ...edits,
    ...reserved.map((offset) => insert(offset, '')),
  ];
  for (const candidate of candidates) {
    const { fix, rewrites } = candidate;
    const signature = JSON.stringify(
      rewrites.map(({ file, edits, neededImports }) => [file.path, edits, neededImports]),
    );
    if (steps.get(signature)?.candidates.push(candidate)) continue;
    if (!rewrites.every((each) => claimsOf(each.file).areFree(placesOf(each)))) continue;
    for (const each of rewrites) claimsOf(each.file).take(placesOf(each));
    steps.set(signature, { fix, rewrites, candidates: [candidate] });
  }
  return [...steps.values()];
}
