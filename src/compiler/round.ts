// Applies the steps of one round, and judges them by the next compilation.
import { groupedBy } from '../collections.js';
import { ChangeLog } from '../engine/change-log.js';
import { Draft } from '../engine/draft.js';
import type { CompileError, Facts, FileFacts, Sym } from '../rewrite/facts.js';
import type { FileRewrite } from '../rewrite/fix.js';
import type { Span } from '../syntax/tokens.js';
import type { Drafts } from './compiled-project.js';
import type { Step, Survey } from './plan.js';

interface Written extends Span {
  readonly step: Step;
  readonly rewrite: FileRewrite;
}

export class Round {
  readonly drafts: Drafts;
  /** For each changed file, from the text before the round to the text after. */
  private readonly logs = new Map<string, ChangeLog>();
  private readonly written = new Map<string, Written[]>();
  private redirections: (readonly [Sym, Sym])[] | undefined;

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
      const spans = log.currentSpans;
      const written = log.changes.flatMap((change, index): Written[] => {
        const author = own[change.rewrite - firstNumber];
        if (author) return [{ ...(spans[index] as Span), ...author }];
        // An import is the work of all that needed it.
        const importers = own.filter(({ rewrite }) =>
          rewrite.neededImports?.some((each) => change.text.includes(each)),
        );
        return importers.map((importer) => {
          const start =
            (spans[index] as Span).start +
            change.text.indexOf(importer.rewrite.neededImports?.find((each) => change.text.includes(each)) ?? '');
          return {
            start,
            end: start + (/^\S*/.exec(draft.text.slice(start, start + 500))?.[0].length ?? 0),
            ...importer,
          };
        });
      });
      drafts.set(path, draft);
      this.logs.set(path, log);
      this.written.set(path, written);
    }
    this.drafts = drafts;
  }

  /** The steps whose own error is still there, or whose text has a new one that nothing will mend. */
  failures(facts: Facts, { inHand }: Survey): Set<Step> {
    const failed = new Set<Step>();
    for (const step of this.steps) {
      const errors = step.candidates.flatMap(({ cause }) => ('name' in cause ? [cause] : []));
      if (errors.length > 0 && errors.every((error) => this.survivorOf(error, facts, inHand))) failed.add(step);
    }
    for (const [path, written] of this.written) {
      const { errors, calls } = facts.get(path) as FileFacts;
      const old = new Set(
        this.factsBefore.get(path)?.errors.map((error) => `${error.name} ${this.moved(path, error.start)}`),
      );
      const writersOf = (offset: number): Written[] =>
        written.filter(({ start, end }) => start <= offset && offset < end);
      for (const error of errors.filter((each) => !inHand.has(each) && !old.has(`${each.name} ${each.start}`))) {
        const nearest =
          error.name === 'SYNTAX'
            ? [written.findLast(({ start }) => start <= error.start) ?? written[0] ?? []].flat()
            : [];
        for (const { step } of [
          ...nearest,
          ...writersOf(error.start).filter(({ end }) => error.end <= end || !isAboutContext(error)),
          ...written.filter((each) => each.rewrite.picksType && isAboutContext(error) && touches(each, error)),
        ])
          failed.add(step);
      }
      for (const { nameStart, name } of calls.filter(({ symbol }) => isProjectsOwn(symbol)))
        for (const { step, rewrite } of writersOf(nameStart))
          if (rewrite.libraryNames?.includes(name)) failed.add(step);
    }
    for (const step of this.steps.filter(({ fix }) => fix.movesDeclarations))
      if (this.redirectsCalls(step, facts)) failed.add(step);
    return failed;
  }

  /** Whether a sound call now goes to a declaration that the step changed and did not before, or the other way round. */
  private redirectsCalls(step: Step, facts: Facts): boolean {
    const wasEdited = ({ place }: Sym): boolean =>
      step.rewrites.some(({ file, edits }) => file.path === place?.path && edits.some((edit) => touches(edit, place)));
    const isWritten = ({ place }: Sym): boolean =>
      !!place && !!this.written.get(place.path)?.some((each) => each.step === step && touches(each, place));
    this.redirections ??= [...this.factsBefore].flatMap(([path, { calls, errors }]) => {
      const now = groupedBy(facts.get(path)?.calls ?? [], ({ nameStart }) => nameStart);
      const faulty = new Set(errors.map(({ start }) => start));
      return calls.flatMap(({ name, nameStart, symbol, isResolved }): [Sym, Sym][] => {
        const after = now.get(this.moved(path, nameStart))?.find((call) => call.name === name)?.symbol;
        const isSound = symbol && after && isResolved && !faulty.has(nameStart);
        return isSound && symbol.qualifiedName !== after.qualifiedName ? [[symbol, after]] : [];
      });
    });
    return this.redirections.some(([before, after]) => wasEdited(before) !== isWritten(after));
  }

  private survivorOf(error: CompileError, facts: Facts, inHand: ReadonlySet<CompileError>): boolean {
    const start = this.moved(error.path, error.start);
    return !!facts
      .get(error.path)
      ?.errors.some(
        (other) =>
          other.start === start &&
          other.message === error.message &&
          (!inHand.has(other) || other.end - other.start === error.end - error.start),
      );
  }

  private moved(path: string, offset: number): number {
    return this.logs.get(path)?.toCurrent(offset) ?? offset;
  }
}

/** These say that what stands around an expression wants another type, which it did before the rewrite too. */
const isAboutContext = ({ name }: CompileError): boolean => /TYPE_MISMATCH$|^UNSAFE_/.test(name);

const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

const isProjectsOwn = (symbol: Sym | undefined): boolean => !!symbol?.place && symbol.overridden.length === 0;
