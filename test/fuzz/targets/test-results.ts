import { Draft } from '../../../src/engine/draft.js';
import { eventIn } from '../../../src/testing/events.js';
import { expandInlined } from '../../../src/testing/inlined-lines.js';
import { Sources } from '../../../src/testing/sources.js';
import { findingsOf } from '../../../src/testing/verdicts.js';
import { mutated } from '../mutate.js';

const LINES = [
  'm {"kind":"started","className":"p.A","method":"a"}',
  'm {"kind":"failed","className":"p.A$B","method":"a[1]","exception":"E","message":"no","frames":[{"className":"p.A","file":"A.kt","line":3}]}',
  'm {"kind":"broken","className":"p.A","message":"java.lang.NoClassDefFoundError: q/C"}',
  'm {"kind":"exited","frames":[{"className":"p.AKt","file":"A.kt","line":40}]}',
].join('\n');
const MAP = '\0\x7fSMAP\nA.kt\nKotlin\n*S Kotlin\n*F\n+ 1 A.kt\np/A\n+ 2 B.kt\np/BKt\n*L\n1#1,9:1\n3#2,2:10,2\n*E\n';
const text = 'package p\nclass A {\n    fun a() {}\n}\n';
const source = { path: 'A.kt', text, classes: new Map([['p.A', 10]]) };

export const testResults = {
  input: () => `${mutated(LINES, LINES)}\n${mutated(MAP, MAP)}`,
  check(input) {
    expandInlined({ className: 'p.A', file: 'A.kt', line: 11 }, Buffer.from(input));
    const events = input.split('\n').flatMap((line) => eventIn(line, 'm') ?? []);
    const findings = findingsOf({
      events,
      ending: { isOverdue: false, how: 'exit code 0' },
      sources: new Sources([source], 'no-such-folder'),
      firstSource: source,
      drafts: new Map([['A.kt', Draft.of({ path: 'A.kt', text })]]),
      reportedPathOf: String,
    });
    if (findings.length === 0) throw new Error('a run that was never done passed for a success');
    if (findings.some(({ finding: { line } }) => !(line >= 1 && line <= 5)))
      throw new Error('a finding lies outside its file');
  },
};
