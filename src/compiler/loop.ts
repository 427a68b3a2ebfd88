// Compiles, mends and compiles again, until no fix applies.
import type { Draft } from '../engine/draft.js';
import type { Facts } from '../rewrite/facts.js';
import type { CompiledProject, Fix } from '../rewrite/fix.js';
import { compiledProject, type BuildFacts, type Drafts, type Unit } from './compiled-project.js';
import { stepsFor, survey, type Step, type Survey } from './plan.js';
import { CompilerFailure } from './protocol.js';
import { Round } from './round.js';

export interface Job extends BuildFacts {
  readonly units: readonly Unit[];
  readonly drafts: Drafts;
  readonly fixes: readonly Fix[];
  /** Rejects with a `CompilerFailure`. */
  compile(drafts: Drafts, hasFormerLibrary: boolean): Promise<Facts>;
  /** Asks a reviewer about a step. */
  accepts?(step: Step): Promise<boolean>;
  onRound?(round: number, errorsLeft: number): void;
}

export interface Mended {
  readonly drafts: Drafts;
  /** What the compiler said of those drafts, if it ever answered. */
  readonly project: CompiledProject | undefined;
  readonly notes: Survey['notes'];
  readonly mended: number;
  readonly rounds: number;
  /** Why the compiler stopped early. */
  readonly failure?: string;
}

/** Each link of a chain of inferred types can take a round. This only stops fixes that fight. */
const MAX_ROUNDS = 60;

interface State {
  readonly drafts: Drafts;
  readonly facts: Facts;
  readonly project: CompiledProject;
  readonly found: Survey;
  readonly mended: number;
}

export async function mendProject(job: Job): Promise<Mended> {
  const { units, fixes } = job;
  const named = new Set(units.filter(({ isNamed }) => isNamed).map(({ path }) => path));
  const refused = new Set<string>();
  const accepted = new Set<string>();
  let rounds = 0;
  let verified: State | undefined;

  const compiled = async (drafts: Drafts, mended: number, hasFormerLibrary = true): Promise<State> => {
    if (++rounds > MAX_ROUNDS) throw new CompilerFailure(`the fixes were not done after ${MAX_ROUNDS} rounds`);
    const facts = await job.compile(drafts, hasFormerLibrary);
    const project = compiledProject(units, drafts, facts, job);
    job.onRound?.(rounds, errorsIn(project));
    return { drafts, facts, project, mended, found: survey(project, { fixes, drafts, named, refused }) };
  };
  const nextSteps = async (state: State, found: Survey | undefined): Promise<Step[]> => {
    const { project, drafts } = state;
    const steps = stepsFor((found ?? survey(project, { fixes, drafts, named, refused })).candidates);
    const before = refused.size;
    for (const step of job.accepts ? steps : []) {
      const keys = step.candidates.map(({ key }) => key);
      const isAccepted = keys.some((key) => accepted.has(key)) || (await job.accepts?.(step));
      for (const key of keys) (isAccepted ? accepted : refused).add(key);
    }
    return refused.size > before ? nextSteps(state, undefined) : steps;
  };

  try {
    verified = await compiled(job.drafts, 0);
    for (let steps = await nextSteps(verified, verified.found); steps.length > 0;) {
      const round = new Round(steps, verified.drafts, verified.facts);
      markOldFiles(round);
      const next = await compiled(round.drafts, verified.mended + steps.flatMap(({ candidates }) => candidates).length);
      const failures = round.failures(next.facts, next.found);
      for (const { candidates } of failures) for (const { key } of candidates) refused.add(key);
      if (failures.size === 0) verified = next;
      steps = await nextSteps(verified, failures.size === 0 ? next.found : undefined);
    }
    const { drafts, mended } = verified;
    const { notes } = survey(verified.project, { fixes, drafts, named, refused });
    // What is left is told as a build would see it, without the stand-ins.
    const { project } = errorsIn(verified.project) > 0 ? await compiled(drafts, mended, false) : verified;
    return { drafts, project, notes, mended, rounds };
  } catch (error) {
    if (!(error instanceof CompilerFailure)) throw error;
    const { drafts = job.drafts, project, found, mended = 0 } = verified ?? {};
    return { drafts, project, notes: found?.notes ?? new Map(), mended, rounds, failure: error.message };
  }
}

function markOldFiles({ steps, drafts }: Round): void {
  for (const { fix, rewrites } of steps)
    for (const { file, provesOld = fix.provesOld } of rewrites)
      if (provesOld) (drafts.get(file.path) as Draft).isProvenOld = true;
}

/** A use of the old library is an error too, once its stand-in is gone. */
const errorsIn = ({ files }: CompiledProject): number =>
  files.reduce(
    (sum, { errors, calls, formerImports }) =>
      sum + errors.length + formerImports.length + calls.filter(({ symbol }) => symbol?.formerRow).length,
    0,
  );
