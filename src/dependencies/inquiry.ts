// Asks Maven about sheets, and asks again without what it refuses, until the rest have their answers.
import { idOf, type Dependency } from '../builds/declarations.js';
import { groupedBy } from '../collections.js';
import type { Named, Refusal } from './log.js';
import { isTransferFault, Losses, type Needed } from './losses.js';
import { runMaven, type Goal, type Run } from './maven.js';
import { entriesOf, excluding, lineAt, linesOf, withParents, type Line, type Sheet } from './sheets.js';

export type Outcome = { readonly answer: string } | { readonly answer?: undefined; readonly reason: string };

const NO_ANSWER = 'it gave no answer';

export class Inquiry {
  readonly losses = new Losses();
  /** The names of the libraries whose poms Maven passed over. */
  readonly invalid = new Set<string>();
  /** The id that a build declares, by the id that it has moved to. */
  readonly relocated = new Map<string, string>();
  /** An empty pom for each that is lost, so that Maven reads the rest of what names it as a parent or a bill. */
  private readonly standIns = new Map<string, Sheet>();

  constructor(private readonly work: string) {}

  /** The sheets may depend on each other. Their faults are cut out of them, and become losses. */
  async trees(goal: Goal, sheets: readonly Sheet[]): Promise<Map<Sheet, string>> {
    const rest = new Set(sheets);
    for (let isOffline = false; rest.size > 0;) {
      const { answers, refusals } = await this.run(goal, [...rest], isOffline);
      const refused = refusedAmong([...rest], answers, refusals);
      if (refused.length === 0) {
        for (const sheet of rest) if (!answers.has(sheet)) this.losses.wholePom(sheet.place, NO_ANSWER);
        return new Map([...answers].filter(([sheet]) => rest.has(sheet)));
      }
      if (!this.mend(refused))
        for (const [sheet, { reason }] of refused) if (rest.delete(sheet)) this.losses.wholePom(sheet.place, reason);
      // Maven names one failed transfer for a sheet, but has tried them all. Offline, it passes over the others.
      isOffline = !isOffline && refusals.every(isOwnPomNotTransferred);
    }
    return new Map();
  }

  /** Each sheet asks for one file. The caller knows whether one that is not there is a loss. */
  async files(sheets: readonly Sheet[]): Promise<Map<Sheet, Outcome>> {
    const outcomes = new Map<Sheet, Outcome>(sheets.map((sheet) => [sheet, { reason: NO_ANSWER }]));
    for (let rest = sheets; rest.length > 0;) {
      const { answers, refusals } = await this.run('files', rest, false);
      for (const [sheet, answer] of answers) outcomes.set(sheet, { answer });
      const refused = refusedAmong(rest, answers, refusals);
      for (const [sheet, { reason }] of refused) outcomes.set(sheet, { reason });
      const mended = refused.filter(([sheet, refusal]) => !isOwnPom(refusal) && this.standIn(sheet, refusal));
      rest = mended.length > 0 ? rest.filter((sheet) => !answers.has(sheet)) : [];
    }
    return outcomes;
  }

  private async run(goal: Goal, sheets: readonly Sheet[], isOffline: boolean): Promise<Run> {
    const run = await runMaven(this.work, goal, [...sheets, ...this.standIns.values()], isOffline);
    for (const library of run.invalid) this.invalid.add(plainName(library));
    for (const { from, to } of run.relocations) this.relocated.set(idOf(to), idOf(from));
    return run;
  }

  /** Tells whether the next run has something new to go by. */
  private mend(refused: readonly [Sheet, Refusal][]): boolean {
    // A lost pom comes first, as other faults may only follow from it.
    if (refused.filter(([sheet, refusal]) => this.standIn(sheet, refusal)).length > 0) return true;
    const changed = new Set<Sheet>();
    for (const [sheet, refusal] of refused) {
      const mayBeMended = !refusal.line && withParents(sheet).some((each) => changed.has(each));
      if (!mayBeMended) for (const each of this.cut(sheet, refusal)) changed.add(each);
    }
    return changed.size > 0;
  }

  private standIn(sheet: Sheet, refusal: Refusal): boolean {
    const { lostPom, reason } = refusal;
    if (!lostPom || this.standIns.has(plainName(lostPom))) return false;
    const lost = placed(lostPom, sheet, refusal);
    this.losses.dependency(lost, reason);
    const folder = `lost-${this.standIns.size}`;
    this.standIns.set(plainName(lostPom), { ...lostPom, folder, place: lost.place, lines: [] });
    return true;
  }

  /** Empties the line at fault, or excludes the library at fault from what leads to it. Gives the sheets that changed. */
  private cut(sheet: Sheet, refusal: Refusal): Sheet[] {
    const { way, reason } = refusal;
    const [head, culprit] = [way[0], way.at(-1)];
    const declaring = linesOf(sheet).filter(({ entry }) => head && entry && idOf(entry) === idOf(head));
    const atFault = faultyLine(sheet, refusal) ?? (way.length === 1 ? nearest(declaring) : undefined);
    if (atFault?.entry) {
      const { entry } = atFault;
      this.losses.dependency({ ...entry, version: entry.version ?? culprit?.version }, reason);
      // The line stays, so that the numbers in the other refusals hold.
      return replaceLines(sheet, (line) => (line === atFault ? { xml: '' } : line));
    }
    if (!culprit) return [];
    const leadsToIt = (line: Line): boolean => !line.isManaged && (declaring.length === 0 || declaring.includes(line));
    const changed = replaceLines(sheet, (line) => (line.entry && leadsToIt(line) ? excluding(line, culprit) : line));
    if (changed.length > 0) this.losses.dependency(placed(culprit, sheet, refusal), reason);
    return changed;
  }
}

const plainName = (library: Named): string => `${idOf(library)}:${library.version}`;

const nearest = (lines: readonly Line[]): Line | undefined => lines.find(({ isManaged }) => !isManaged) ?? lines[0];

const isOwnPom = ({ lostPom, way }: Refusal): boolean =>
  !!lostPom && way.slice(-1).some((culprit) => plainName(culprit) === plainName(lostPom));

const isOwnPomNotTransferred = (refusal: Refusal): boolean => isOwnPom(refusal) && isTransferFault(refusal.reason);

/** A refusal that names no sheet holds for all that have no answer. */
function refusedAmong(
  sheets: readonly Sheet[],
  answers: Run['answers'],
  refusals: readonly Refusal[],
): [Sheet, Refusal][] {
  const open = sheets.filter((sheet) => !answers.has(sheet));
  const byName = new Map([...groupedBy(open, idOf), ...groupedBy(open, ({ folder }) => folder)]);
  return refusals.flatMap((refusal) =>
    (byName.get(refusal.sheet ?? '') ?? open).map((sheet): [Sheet, Refusal] => [sheet, refusal]),
  );
}

function faultyLine(sheet: Sheet, { line }: Refusal): Line | undefined {
  const owner = withParents(sheet).find(({ folder }) => folder === line?.folder);
  return owner && line && lineAt(owner, line.number);
}

/** Gives what is lost the place of the dependency that leads to it. */
function placed(lost: Named, sheet: Sheet, refusal: Refusal): Needed {
  const [head = lost] = refusal.way;
  const entry: Dependency | undefined =
    faultyLine(sheet, refusal)?.entry ??
    entriesOf(sheet).get(idOf(head)) ??
    linesOf(sheet).find((line) => line.entry && idOf(line.entry) === idOf(head))?.entry;
  const place = entry?.place ?? sheet.place;
  const via = entry ? { ...entry, version: entry.version ?? head.version } : { ...head, place };
  return { ...lost, place, via: idOf(via) === idOf(lost) ? undefined : via };
}

/** Gives those of the sheet and its parents that have changed. */
const replaceLines = (sheet: Sheet, replace: (line: Line) => Line): Sheet[] =>
  withParents(sheet).filter((each) => {
    const before = each.lines;
    each.lines = before.map(replace);
    return each.lines.some((line, index) => line !== before[index]);
  });
