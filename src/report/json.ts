import { isWorthReporting } from '../run/results.js';
import type { Printer } from './printer.js';

/** Version 1 of the report. Fields are picked one by one, so that the stored format changes only on purpose. */
export const printJson: Printer = ({ files, summary }) => {
  const report = {
    version: 1,
    files: files.filter(isWorthReporting).map(({ path, status, edits, findings }) => ({
      path,
      status,
      edits: edits.map(({ transform, line, column, before, after }) => ({ transform, line, column, before, after })),
      findings: findings.map(({ code, severity, line, column, message, cause }) => ({
        code,
        severity,
        line,
        column,
        message,
        cause,
      })),
    })),
    summary,
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
};
