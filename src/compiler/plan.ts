// Asks the fixes about one compilation, and picks the repairs of the next round.
import { Claims, normalize } from '../engine/apply.js';
import type { Draft } from '../engine/draft.js';
import { ifDue } from '../engine/source-file.js';
import { messageOf, unlessItFails } from '../errors.js';
import { memoized } from '../lazy.js';
import { insert, note, span } from '../rewrite/edits.js';
import type { CompileError } from '../rewrite/facts.js';
import type { CompiledFile, CompiledProject, FileRewrite, Fix, Repair } from '../rewrite/fix.js';
import type { Edit, Note } from '../rewrite/transform.js';
import type { Span } from '../syntax/tokens/tokens.js';
import { callsAbout } from './callees.js';
import { isEffect } from './causes.js';
import type { Drafts } from './compiled-project.js';
import { guessesIn } from './guesses.js';
import { mayNeedPlugIn } from './plug-ins.js';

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
  readonly mayYetGo: ReadonlySet<CompileError>;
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
  const isGuessed = guessesIn(project.files);
  const surveys = project.files.map(
    (file) => new FileSurvey(file, planning, (place) => !!unlessItFails(() => isGuessed(place, file))),
  );
  return {
    candidates: surveys.flatMap(({ candidates }) => candidates),
    mayYetGo: new Set(surveys.flatMap(({ mayYetGo }) => mayYetGo)),
    notes: new Map(surveys.map(({ file, notes }) => [file.path, notes])),
  };
}

/** What the fixes have to say of one file. */
class FileSurvey {
  readonly candidates: Candidate[] = [];
  readonly mayYetGo: CompileError[] = [];
  readonly notes: Note[] = [];
  /** The calls that are about to change, and to have another type then. */
  private readonly retyped: Span[] = [];
  private readonly draft: Draft;

  constructor(
    readonly file: CompiledFile,
    private readonly planning: Planning,
    private readonly isGuessed: (place: Span) => boolean,
  ) {
    const { fixes, drafts, named } = planning;
    this.draft = drafts.get(file.path) as Draft;
    if (named.has(file.path)) for (const fix of fixes) this.guarded(fix, span(0, 0), () => this.look(fix));
    for (const error of file.errors)
      if (isEffect(error, file, this.retyped) || this.restsOnGuess(error) || this.isMendable(error))
        this.mayYetGo.push(error);
  }

  /** Whether the expression at a place, or the receiver of the call there, has its type by chance. */
  private restsOnGuess(cause: Span | CompileError): boolean {
    const call = this.file.callAt(cause);
    if (call) return this.isGuessed(span(call.start, call.nameStart));
    return 'element' in cause && !!this.file.typeAt(cause.element) && this.isGuessed(cause.element);
  }

  private isMendable(error: CompileError): boolean {
    const { file } = this;
    const fixes = this.planning.fixes.filter(({ errors }) => errors?.includes(error.name));
    const calls = fixes.length > 0 ? callsAbout(error, file) : [];
    const owner = this.planning.fixes.find((fix) => calls.some((call) => fix.owns?.(call, file)));
    return fixes.some((fix) => (!owner || fix === owner) && this.canMend(fix, error));
  }

  /** For what gives no error. */
  private look(fix: Fix): void {
    for (const given of fix.run?.(this.file) ?? []) {
      const outcome = ifDue(given, this.file);
      if (!outcome || ('repairs' in outcome && this.restsOnGuess(outcome.cause))) continue;
      if ('code' in outcome) {
        this.report(fix, outcome);
      } else if (this.consider(fix, outcome.cause, outcome.repairs)) {
        if (outcome.validSince) this.retyped.push(outcome.cause);
      } else if (outcome.doubt && !this.draft.isKept([outcome.cause], fix.id)) {
        this.report(fix, { ...outcome.doubt, needsOldRun: false });
      }
    }
  }

  private canMend(fix: Fix, error: CompileError): boolean {
    return !!this.guarded(fix, error, () => this.consider(fix, error, fix.mend?.(error, this.file) ?? []));
  }

  /** Whether one of the repairs has become a candidate. */
  private consider(fix: Fix, cause: Span | CompileError, repairs: Iterable<Repair>): boolean {
    const candidate = firstPossible(fix, this.file, cause, repairs, this.planning);
    if (candidate) this.candidates.push(candidate);
    return !!candidate;
  }

  /** What a fix cannot read or fails on stays an error. */
  private guarded<T>(fix: Fix, place: Span, action: () => T): T | undefined {
    try {
      return unlessItFails(action);
    } catch (error) {
      const message = `the fix ${fix.id} failed here (${messageOf(error)}); please report it`;
      this.report(fix, note('internal-error', place, message));
      return undefined;
    }
  }

  private report(fix: Fix, found: Note): void {
    const admitted = this.draft.admit(found, fix.id);
    if (admitted) this.notes.push(admitted);
  }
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
    const isAllowed = ({ file: { path }, edits, provesOld = fix.provesOld }: FileRewrite): boolean =>
      named.has(path) && !drafts.get(path)?.isKept(edits, fix.id) && !(provesOld && mayNeedPlugIn(cause, file));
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
  const urgent = candidates.filter(({ fix }) => fix.goesFirst);
  for (const candidate of urgent.length > 0 ? urgent : candidates) {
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
