import { groupedBy } from '../collections.js';
import { repositoryRoot } from '../files/repository-root.js';
import { count } from '../text/wording.js';
import { marksOf, type Mark } from './marks.js';
import type { Printer } from './printer.js';

const SHOWN_OF_EACH_LEVEL = 10;

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Workflow commands. */
export const printGithub: Printer = (result) => {
  const marks = marksOf(result, repositoryRoot(result.base));
  return marks.map(commandOf).join('') + noticeOfHidden(marks);
};

function commandOf({ level, path, start, end, rule, message }: Mark): string {
  // GitHub takes columns only within one line.
  const extent = start.line === end.line ? `col=${start.column},endColumn=${end.column}` : `endLine=${end.line}`;
  return `::${level} file=${escapeProperty(path)},line=${start.line},${extent},title=${escapeProperty(rule)}::${escapeMessage(message)}\n`;
}

/** A notice does not count against the errors or the warnings. */
function noticeOfHidden(marks: readonly Mark[]): string {
  const levels = [...groupedBy(marks, ({ level }) => level).values()];
  const hidden = levels.reduce((sum, { length }) => sum + Math.max(0, length - SHOWN_OF_EACH_LEVEL), 0);
  return hidden > 0
    ? `::notice title=ktmigrate::GitHub shows ${SHOWN_OF_EACH_LEVEL} errors and ${SHOWN_OF_EACH_LEVEL} warnings of a step, so ${count(hidden, 'more place is', 'more places are')} not marked; --format html or json has all\n`
    : '';
}
