import { join } from 'node:path';
import { relativePath } from '../files/paths.js';
import type { Position } from '../text/lines.js';
import { describeEdit } from './messages.js';
import type { Printer } from './printer.js';

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Workflow commands. GitHub wants paths from the root of the checkout, whatever folder the step runs in. */
export const printGithub: Printer = ({ base, files }) =>
  files
    .flatMap(({ path, edits, findings }) => {
      const workspace = process.env.GITHUB_WORKSPACE;
      const fromWorkspace = workspace ? relativePath(workspace, join(base, path)) : path;
      const file = escapeProperty(fromWorkspace.startsWith('../') ? path : fromWorkspace);
      const command = (level: string, { line, column }: Position, title: string, message: string): string =>
        `::${level} file=${file},line=${line},col=${column},title=${escapeProperty(title)}::${escapeMessage(message)}\n`;
      return [
        ...findings.map((finding) => command(finding.severity, finding, finding.code, finding.message)),
        ...edits.map((edit) => command('warning', edit, edit.transform, describeEdit(edit))),
      ];
    })
    .join('');
