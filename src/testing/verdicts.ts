// Turns what the runner told into findings.
import type { Draft } from '../engine/draft.js';
import type { Finding } from '../engine/result.js';
import { lastSegment } from '../syntax/parts/header.js';
import { Lines } from '../text/lines.js';
import type { TestEvent } from './events.js';
import type { Source, SourceLine, Sources } from './sources.js';
import type { Ending } from './test-jvm.js';

/** The path is in the project. */
export interface TestFinding {
  readonly path: string;
  readonly finding: Finding;
}

export interface ModuleRun {
  readonly events: readonly TestEvent[];
  readonly ending: Ending;
  readonly timeoutSeconds: number;
  readonly sources: Sources;
  /** Takes what cannot be laid at any test's door. */
  readonly firstSource: Source;
  readonly drafts: ReadonlyMap<string, Draft>;
  readonly reportedPathOf: (path: string) => string;
}

const MOST_REWRITES_NAMED = 6;
const LONGEST_MESSAGE = 400;

export function findingsOf(run: ModuleRun): TestFinding[] {
  const findings = run.events.flatMap((event): TestFinding[] => {
    if (event.kind === 'failed') {
      const what = `${nameOf(event)} fails: ${messageIn(event)}`;
      return [placed({ code: 'test-failure', cause: event.exception || undefined }, what, event, run)];
    }
    const why = event.kind === 'missing' ? lacking(event.message) : event.kind === 'broken' && whyBroken(event);
    return why ? [incomplete(`the tests of ${nameOf(event)} did not run: ${why}`, event, run)] : [];
  });
  return run.events.some(({ kind }) => kind === 'done') ? findings : [...findings, earlyEnd(run)];
}

const lacking = (what: string): string =>
  `the classpath lacks ${what}; use --dependencies, or pass the jars with --classpath`;

function whyBroken(event: TestEvent): string {
  const missing = /(?:NoClassDefFoundError|ClassNotFoundException): ([\w$./]+)(?![\w ])/.exec(event.message)?.[1];
  return missing ? lacking(`the class ${missing.replaceAll('/', '.')}`) : messageIn(event);
}

function earlyEnd(run: ModuleRun): TestFinding {
  const { events, ending, timeoutSeconds } = run;
  const last = events.findLast(({ kind }) => kind === 'started');
  const stop = events.find(({ kind }) => kind === 'exited' || kind === 'stopped');
  const why = ending.isOverdue
    ? `they took longer than ${timeoutSeconds} s, which --test-timeout sets`
    : stop?.kind === 'exited'
      ? 'System.exit was called'
      : `the JVM ended (${ending.how})`;
  const place = { className: last?.className ?? '', method: last?.method ?? '', frames: stop?.frames ?? [] };
  return incomplete(`the tests stopped ${last ? `in ${nameOf(last)}` : 'before the first'}: ${why}`, place, run);
}

type Place = Pick<TestEvent, 'className' | 'method' | 'frames'>;

const incomplete = (what: string, place: Place, run: ModuleRun): TestFinding =>
  placed({ code: 'test-incomplete' }, what, place, run);

const nameOf = ({ className, method }: Place): string => [lastSegment(className), method].filter(Boolean).join('.');

function messageIn({ message }: TestEvent): string {
  const line = message
    .replace(/^[\w.]+\.(AssertionError|AssertionFailedError|ComparisonFailure): /, '')
    .replace(/\s+/g, ' ');
  return line.length > LONGEST_MESSAGE ? `${line.slice(0, LONGEST_MESSAGE)}…` : line;
}

/** At the line that the test's own file had reached, or else at the test. */
function placed(kind: Pick<Finding, 'code' | 'cause'>, what: string, place: Place, run: ModuleRun): TestFinding {
  const { sources, drafts } = run;
  const passed = sources.linesOf(place.frames);
  const source = sources.ofClass(place.className) ?? passed[0]?.source ?? run.firstSource;
  const lines = new Lines(source.text);
  const declared = lines.positionOf(sources.offsetOf(source, place.className, place.method)).line;
  const own = passed.filter((each) => each.source === source);
  const testFrames = place.frames.filter(({ className }) => className.startsWith(place.className));
  const line = (sources.linesOf(testFrames).find((each) => each.source === source) ?? own[0])?.line ?? declared;
  const offset = startOfCode({ source, line });

  const [innermost] = passed;
  const origin =
    innermost && (innermost.source !== source || innermost.line !== line) ? ` (at ${describe(innermost, run)})` : '';
  const draft = drafts.get(source.path);
  const position = draft
    ? new Lines(draft.original.text).positionOf(draft.log.toOriginal(offset))
    : lines.positionOf(offset);
  const message = what + origin + (passed.length > 0 ? `. ${aboutRewrites(passed, run)}` : '');
  return {
    path: source.path,
    finding: { ...kind, severity: 'warning', ...position, message, migrated: lines.positionOf(offset) },
  };
}

function startOfCode({ source, line }: SourceLine): number {
  const lines = new Lines(source.text);
  return lines.startOf(line) + Math.max(0, lines.textOf(line).search(/\S/));
}

/** With the number that the line had in the file as it was read. */
function describe(place: SourceLine, { drafts, reportedPathOf }: ModuleRun): string {
  const draft = drafts.get(place.source.path);
  const line = draft
    ? new Lines(draft.original.text).positionOf(draft.log.toOriginal(startOfCode(place))).line
    : place.line;
  return `${reportedPathOf(place.source.path)}:${line}`;
}

function aboutRewrites(passed: readonly SourceLine[], run: ModuleRun): string {
  const named = passed.flatMap((place) => {
    const { changes = [], currentSpans = [] } = run.drafts.get(place.source.path)?.log ?? {};
    const lines = new Lines(place.source.text);
    const [from, to] = [lines.startOf(place.line), lines.startOf(place.line + 1)];
    const authors = currentSpans.flatMap(({ start, end }, index) =>
      start < to && (end > from || start === from) ? (changes[index]?.transform ?? []) : [],
    );
    return authors.length > 0 ? [`${[...new Set(authors)].join(', ')} at ${describe(place, run)}`] : [];
  });
  const distinct = [...new Set(named)];
  if (distinct.length === 0) return 'No line on its stack was rewritten';
  return `Rewrites on its stack: ${distinct.slice(0, MOST_REWRITES_NAMED).join('; ')}${distinct.length > MOST_REWRITES_NAMED ? '; …' : ''}`;
}
