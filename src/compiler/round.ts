// Applies the steps of one round, and judges them by the next compilation.
import { groupedBy } from '../collections.js';
import { ChangeLog } from '../engine/change-log.js';
import { Draft } from '../engine/draft.js';
import type { CompileError, Facts, FileFacts, ResolvedCall, Sym } from '../rewrite/facts.js';
import type { FileRewrite } from '../rewrite/fix.js';
import type { Span } from '../syntax/tokens/tokens.js';
import { isSameFunction, settledCalls } from './callees.js';
import type { Drafts } from './compiled-project.js';
import type { Step, Survey } from './plan.js';

interface Author {
  readonly step: Step;
  readonly rewrite: FileRewrite;
}

type Written = Span & Author;

/** The callee of a sound call before a round, and the other one after it. */
type Redirection = readonly [before: Sym, after: Sym, path: string];

/** Where the work of each rewrite stands in the new text. The log numbers them in their order, from `firstNumber` on. */
function writtenBy(authors: readonly Author[], firstNumber: number, log: ChangeLog, text: string): Written[] {
  const spans = log.currentSpans;
  return log.changes.flatMap((change, index): Written[] => {
    const place = spans[index] as Span;
    const author = authors[change.rewrite - firstNumber];
    if (author) return [{ ...place, ...author }];
    // An import is the work of all that needed it.
    return authors.flatMap((importer) => {
      const path = importer.rewrite.neededImports?.find((each) => change.text.includes(each));
      if (path === undefined) return [];
      const start = place.start + change.text.indexOf(path);
      const length = /^\S*/.exec(text.slice(start, start + 500))?.[0].length ?? 0;
      return [{ start, end: start + length, ...importer }];
    });
  });
}

export class Round {
  readonly drafts: Drafts;
  /** For each changed file, from the text before the round to the text after. */
  private readonly logs = new Map<string, ChangeLog>();
  private readonly written = new Map<string, Written[]>();
  private redirections: Redirection[] | undefined;

  constructor(
    readonly steps: readonly Step[],
    before: Drafts,
    private readonly factsBefore: Facts,
  ) {
    const drafts = new Map(before);
    const all = steps.flatMap((step) => step.rewrites.map((rewrite) => ({ step, rewrite })));
    for (const [path, own] of groupedBy(all, ({ rewrite }) => rewrite.file.path)) {
      const draft = (before.get(path) as Draft).copy();
      const [log, firstNumber] = [new ChangeLog(draft.text), draft.nextNumber];
      draft.commit(
        own.map(({ step, rewrite }) => ({ ...rewrite, author: step.fix.id })),
        log,
      );
      drafts.set(path, draft);
      this.logs.set(path, log);
      this.written.set(path, writtenBy(own, firstNumber, log, draft.text));
    }
    this.drafts = drafts;
  }

  /** The steps whose own error is still there, or whose text has a new one that nothing will mend. */
  failures(facts: Facts, { mayYetGo }: Survey): Set<Step> {
    const mendsNothing = ({ candidates }: Step): boolean => {
      const errors = candidates.flatMap(({ cause }) => ('name' in cause ? [cause] : []));
      return errors.length > 0 && errors.every((error) => this.survives(error, facts, mayYetGo));
    };
    const blamed = [...this.written].flatMap(([path, written]) => {
      const { errors, calls } = facts.get(path) as FileFacts;
      const fresh = this.newAmong(errors, path).filter((error) => !mayYetGo.has(error));
      return [
        ...fresh.flatMap((error) => blamedFor(error, written)),
        ...calls.flatMap((call) => misledBy(call, written)),
      ];
    });
    return new Set([
      ...this.steps.filter(mendsNothing),
      ...this.steps.filter((step) => this.changesCallee(step, facts) || this.importsOverOwn(step, facts)),
      ...blamed.map(({ step }) => step),
      ...this.steps.filter((step) => step.fix.movesDeclarations && this.redirectsCalls(step, facts)),
    ]);
  }

  private newAmong(errors: readonly CompileError[], path: string): CompileError[] {
    const old = new Set(
      this.factsBefore.get(path)?.errors.map(({ name, start }) => `${name} ${this.moved(path, start)}`),
    );
    return errors.filter(({ name, start }) => !old.has(`${name} ${start}`));
  }

  /** Whether a step has silenced an error by sending its call, under the same name, to another function. */
  private changesCallee(step: Step, facts: Facts): boolean {
    return step.candidates.some(({ cause, file }) => {
      const { path } = file;
      const edits = step.rewrites.flatMap((rewrite) => (rewrite.file === file ? rewrite.edits : []));
      const isWritten = (offset: number): boolean =>
        writersAt(offset, this.written.get(path) ?? []).some((writer) => writer.step === step);
      return ('name' in cause ? settledCalls(cause, file) : []).some(({ name, nameStart, symbol }) => {
        // An operator may have been written out as a call.
        const isRewritten = edits.some(({ start, end }) => start <= nameStart && nameStart < end);
        const start = this.moved(path, nameStart + 1) - 1;
        const callees = (facts.get(path)?.calls ?? [])
          .filter((call) => call.name === name && (isRewritten ? isWritten(call.nameStart) : call.nameStart === start))
          .flatMap((call) => (call.isResolved && call.symbol) || []);
        return callees.length > 0 && !callees.some((callee) => this.isStill(symbol as Sym, callee));
      });
    });
  }

  /** Whether a sound call now goes to a declaration that the step changed and did not before, or the other way round. */
  private redirectsCalls(step: Step, facts: Facts): boolean {
    const wasEdited = ({ place }: Sym): boolean =>
      step.rewrites.some(({ file, edits }) => file.path === place?.path && edits.some((edit) => touches(edit, place)));
    const isWritten = ({ place }: Sym): boolean =>
      !!place && !!this.written.get(place.path)?.some((each) => each.step === step && touches(each, place));
    return this.redirectionsIn(facts).some(([before, after]) => wasEdited(before) !== isWritten(after));
  }

  /** An explicit import beats the project's own declaration in the same package. */
  private importsOverOwn(step: Step, facts: Facts): boolean {
    return step.rewrites.some(({ file, neededImports = [], restoresCallees }) => {
      const isCaptured = ([before, after, path]: Redirection): boolean =>
        path === file.path && !!before.place && !after.place && neededImports.includes(after.qualifiedName);
      return neededImports.length > 0 && !restoresCallees && this.redirectionsIn(facts).some(isCaptured);
    });
  }

  private redirectionsIn(facts: Facts): readonly Redirection[] {
    this.redirections ??= [...this.factsBefore].flatMap(([path, { calls, errors }]) => {
      const now = groupedBy(facts.get(path)?.calls ?? [], ({ nameStart }) => nameStart);
      const faulty = new Set(errors.map(({ start }) => start));
      return calls.flatMap(({ name, nameStart, symbol, isResolved }): Redirection[] => {
        const after = now.get(this.moved(path, nameStart))?.find((call) => call.name === name)?.symbol;
        const isSound = symbol && after && isResolved && !faulty.has(nameStart);
        return isSound && !this.isStill(symbol, after) ? [[symbol, after, path]] : [];
      });
    });
    return this.redirections;
  }

  /** The project's own are told by their place too, since another step may have changed the types in a signature. */
  private isStill(before: Sym, after: Sym): boolean {
    const [old, now] = [before.place, after.place];
    if (!old || old.path !== now?.path || before.qualifiedName !== after.qualifiedName)
      return isSameFunction(before, after);
    return this.moved(old.path, old.start) < now.end && now.start <= this.moved(old.path, old.end - 1);
  }

  private survives(error: CompileError, facts: Facts, mayYetGo: ReadonlySet<CompileError>): boolean {
    const start = this.moved(error.path, error.start);
    return !!facts
      .get(error.path)
      ?.errors.some(
        (other) =>
          other.start === start &&
          other.message === error.message &&
          (!mayYetGo.has(other) || other.end - other.start === error.end - error.start),
      );
  }

  private moved(path: string, offset: number): number {
    return this.logs.get(path)?.toCurrent(offset) ?? offset;
  }
}

const writersAt = (offset: number, written: readonly Written[]): Written[] =>
  written.filter(({ start, end }) => start <= offset && offset < end);

function blamedFor(error: CompileError, written: readonly Written[]): Written[] {
  // A syntax error may show well after its cause.
  const nearest = error.name === 'SYNTAX' && (written.findLast(({ start }) => start <= error.start) ?? written[0]);
  return [
    ...(nearest ? [nearest] : []),
    ...writersAt(error.start, written).filter(({ end }) => error.end <= end || !isAboutContext(error)),
    ...written.filter((each) => each.rewrite.picksType && isAboutContext(error) && touches(each, error)),
  ];
}

/** Those that wrote a name for the library's, where it has come to mean the project's own, or the other way round. */
function misledBy({ symbol, name, nameStart }: ResolvedCall, written: readonly Written[]): Written[] {
  const wrong = isProjectsOwn(symbol) ? 'libraryNames' : symbol?.isJavaGetter && 'ownNames';
  return wrong ? writersAt(nameStart, written).filter(({ rewrite }) => rewrite[wrong]?.includes(name)) : [];
}

/** These say that what stands around an expression wants another type, which it did before the rewrite too. */
const isAboutContext = ({ name }: CompileError): boolean => /TYPE_MISMATCH$|^UNSAFE_/.test(name);

const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

const isProjectsOwn = (symbol: Sym | undefined): boolean => !!symbol?.place && symbol.overridden.length === 0;
