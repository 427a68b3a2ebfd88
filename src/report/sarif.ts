import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Sarif from 'sarif';
import { repositoryRoot } from '../files/repository-root.js';
import type { Catalog, Rule } from '../rewrite/transform.js';
import type { ProjectResult } from '../run/results.js';
import { count } from '../text/wording.js';
import { version } from '../version.js';
import { marksOf, type Mark, type Range } from './marks.js';
import type { Printer } from './printer.js';

const ROOT = 'SRCROOT';

/** GitHub's code scanning rejects a run with more. */
const MOST_RESULTS = 25_000;

export const printSarif: Printer = (result, { catalog }) => {
  const root = repositoryRoot(result.base);
  const marks = marksOf(result, root);
  const toolExecutionNotifications = cutLinesOf(marks).map((line): Sarif.Notification => ({
    level: 'warning',
    message: messageOf(line),
  }));
  const log: Sarif.Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'ktmigrate', version: version(), rules: rulesOf(catalog) } },
        // A file that failed is a result. A run that failed prints no report.
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(join(root, '/')).href } },
        columnKind: 'utf16CodeUnits',
        results: marks.slice(0, MOST_RESULTS).map(resultOf),
      },
    ],
  };
  return `${JSON.stringify(log, undefined, 2)}\n`;
};

/** For standard error, as few read the report's own notification. */
export const cutLines = (result: ProjectResult): string[] => cutLinesOf(marksOf(result, result.base));

function cutLinesOf(marks: readonly Mark[]): string[] {
  const cut = marks.slice(MOST_RESULTS);
  const findings = cut.filter(({ replacements }) => replacements.length === 0).length;
  return cut.length > 0
    ? [
        `The SARIF report was cut to ${count(MOST_RESULTS, 'result')}, the most that code scanning takes. ` +
          `It leaves out ${count(findings, 'finding')} and ${count(cut.length - findings, 'rewrite')}; --format html or json has all.`,
      ]
    : [];
}

/** A single brace would start a placeholder. */
const messageOf = (text: string): { text: string } => ({ text: text.replace(/[{}]/g, '$&$&') });

function rulesOf({ transforms, fixes, findings }: Catalog): Sarif.ReportingDescriptor[] {
  const rule = ({ id, summary }: Rule, remedy: string): Sarif.ReportingDescriptor => ({
    id,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(summary),
    help: messageOf(`${remedy} "ktmigrate explain ${id}" says more.`),
  });
  return [
    ...[...transforms, ...fixes].map((each) => rule(each, 'To apply it, run ktmigrate again with --write.')),
    ...findings.map(({ code, summary, remedy }) => rule({ id: code, summary }, remedy)),
  ];
}

const regionOf = ({ start, end }: Range): Sarif.Region => ({
  startLine: start.line,
  startColumn: start.column,
  endLine: end.line,
  endColumn: end.column,
});

function resultOf(mark: Mark): Sarif.Result {
  const artifactLocation = { uri: mark.path.split('/').map(encodeURIComponent).join('/'), uriBaseId: ROOT };
  const message = messageOf(mark.message);
  const replacements = mark.replacements.map((each) => ({
    deletedRegion: regionOf(each),
    insertedContent: { text: each.text },
  }));
  return {
    ruleId: mark.rule,
    level: mark.level,
    message,
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(mark) } }],
    ...(replacements.length > 0 && {
      fixes: [{ description: message, artifactChanges: [{ artifactLocation, replacements }] }],
    }),
  };
}
