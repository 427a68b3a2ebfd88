import type { Step } from '../compiler/plan.js';
import type { Question } from '../engine/migration.js';
import { UNCHANGED } from '../engine/result.js';
import { UsageError } from '../errors.js';
import type { Colours } from '../report/colours.js';
import { questionLines } from '../report/question.js';
import type { Catalog } from '../rewrite/transform.js';
import type { Compilers } from '../run/compiler-session.js';
import type { FileMigrator } from '../run/file-migrator.js';
import type { RunOptions } from '../run/options.js';
import { keepingDoubtsIfOld, type FileResult, type ProjectResult, type Verdicts } from '../run/results.js';
import { dryRun, resultOf, withFixes } from '../run/run.js';
import { refuseIfDirty, writeFile } from '../run/write.js';
import { Keyboard, type Answer } from './keyboard.js';
import { withProgress } from './progress.js';
import { say } from './terminal.js';

/** Asks about each rewrite. A file is written, in one step, when its last question is answered. */
export async function reviewProject(
  options: RunOptions,
  catalog: Catalog,
  compilers: Compilers,
  colours: Colours,
): Promise<{ result: ProjectResult; wasInterrupted?: boolean }> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    throw new UsageError('--interactive needs a terminal; in a script, review the patch and then use --write');
  }
  const run = await withProgress(true, (hooks) => dryRun({ ...options, ...hooks }, catalog, compilers));
  const { migrator, files, isOld } = run;
  const { base } = migrator.surroundings;
  const open = new Set(
    files.filter(({ status, findings }) => status === 'changed' || findings.some(({ hasSuggestion }) => hasSuggestion)),
  );
  if (!options.allowDirty)
    refuseIfDirty(base, run.compiler ? files.filter(({ isBystander }) => !isBystander) : [...open]);

  const keyboard = new Keyboard();
  const review = new Review(migrator, isOld, colours, keyboard);
  const results: FileResult[] = [];
  let number = 0;
  try {
    for (const file of files) {
      const reviewed =
        open.has(file) && !review.end ? await review.ofFile(file.path, `file ${++number} of ${open.size}`) : undefined;
      results.push(reviewed ? writeFile(base, reviewed) : open.has(file) ? { ...UNCHANGED, path: file.path } : file);
    }
    const { files: fixed, ...verdicts }: { files?: readonly FileResult[] } & Verdicts = review.end
      ? {}
      : await withFixes({ ...run, files: results }, options, (step, pathOf) => review.ofStep(step, pathOf));
    if (!fixed || !verdicts.compile || review.end === 'interrupt')
      return { result: resultOf(migrator, results, true), wasInterrupted: review.end === 'interrupt' };
    const onDisk = new Map(results.map(({ path, change }) => [path, change?.after]));
    const written = fixed.map((file) => writeFile(base, file, onDisk.get(file.path)));
    return { result: resultOf(migrator, written, true, verdicts) };
  } finally {
    keyboard.close();
  }
}

class Review {
  end: 'quit' | 'interrupt' | undefined;
  private readonly acceptedForAll = new Set<string>();
  private readonly skipped = new Set<string>();

  constructor(
    private readonly migrator: FileMigrator,
    private readonly isOldRun: boolean,
    private readonly colours: Colours,
    private readonly keyboard: Keyboard,
  ) {}

  /** After Ctrl-C there is no result, so the file stays as it was. Skipping and quitting keep what was accepted. */
  async ofFile(path: string, progress: string): Promise<FileResult | undefined> {
    const questions = this.migrator.review(path);
    let isSkipped = false;
    let step = questions.next();
    while (!step.done) {
      const answer: Answer = isSkipped || this.end ? 'no' : await this.answerTo(step.value, path, progress);
      if (answer === 'quit' || answer === 'interrupt') this.end = answer;
      if (answer === 'interrupt') return undefined;
      isSkipped ||= answer === 'skip';
      step = questions.next(answer === 'yes' || answer === 'all');
    }
    return keepingDoubtsIfOld(step.value, this.isOldRun);
  }

  /** A fix may change several files, and is asked about once. All that were accepted are written at the end. */
  async ofStep({ fix, rewrites }: Step, pathOf: (path: string) => string): Promise<boolean> {
    const [first, ...others] = rewrites.map(({ file, edits }) => ({
      path: pathOf(file.path),
      question: { transform: fix, text: file.syntax.text, edits, doubt: undefined },
    }));
    if (!first || this.end || this.skipped.has(first.path)) return false;
    const rest = others.flatMap(({ question, path }) =>
      questionLines(question, path, 'the same fix', this.colours).slice(0, -1),
    );
    const answer = await this.answerTo(first.question, first.path, 'from the compiler', rest);
    if (answer === 'quit' || answer === 'interrupt') this.end = answer;
    if (answer === 'skip') this.skipped.add(first.path);
    return answer === 'yes' || answer === 'all';
  }

  private async answerTo(
    question: Question,
    path: string,
    progress: string,
    more: readonly string[] = [],
  ): Promise<Answer> {
    // Accepting all of a transform's rewrites does not answer its doubts.
    const topic = question.doubt?.code ?? question.transform.id;
    if (question.doubt?.needsOldRun && !this.isOldRun) return 'no';
    if (this.acceptedForAll.has(topic)) return 'yes';

    say(['', ...questionLines(question, path, progress, this.colours), ...more]);
    const answer = await this.keyboard.ask(
      this.colours.bold(`Apply? [y]es  [n]o  [a]ll ${topic}  [s]kip file  [q]uit `),
    );
    if (answer === 'all') this.acceptedForAll.add(topic);
    return answer;
  }
}
