import { createHash } from 'node:crypto';
import type { Finding } from '../engine/result.js';
import type { FileResult, Summary } from '../run/results.js';
import { count } from '../text/wording.js';
import { highlight, type MarkedLine } from './highlight.js';
import { SCRIPT, STYLE } from './html-assets.js';
import { hunksOf, type Hunk } from './hunks.js';
import { compileLines, headline, versionLine } from './messages.js';
import type { PrintContext, Printer } from './printer.js';
import { total } from './stat.js';

/** Markup that is ready. Anything else that goes into `html` is escaped. */
class Html {
  constructor(readonly source: string) {}
}

type Content = Html | string | number | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.source;
  if (typeof content === 'object') return content.map(render).join('');
  return String(content).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

const markup = (parts: TemplateStringsArray, ...values: Content[]): Html =>
  new Html(parts.map((part, index) => part + render(values[index] ?? '')).join(''));

/** Lets a long page be laid out without measuring the files that are out of sight. */
const ROW_HEIGHT = 20;

export const printHtml: Printer = ({ files, summary }, context) => {
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`;
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>ktmigrate report</title>
<style>${new Html(STYLE)}</style>
<h1>ktmigrate <code>--to ${summary.to}</code></h1>
<p class="headline">${headline(summary)}</p>
${[...compileLines(summary), versionLine(summary), ...summary.advice].map((advice) => markup`<p>${advice}</p>`)}
${findingsSection(files)}
<h2>Changes</h2>
${rewritesTable(summary, context)}
${filters(summary)}
${files.map(fileSection)}
<script>${new Html(SCRIPT)}</script>
</html>
`.source;
};

const urgencyOf = ({ code, severity }: Finding): number =>
  code.startsWith('test-') ? 2 : Number(severity === 'error');

function findingsSection(files: readonly FileResult[]): Html {
  const rows = files
    .flatMap(({ path, findings }) => findings.map((finding) => ({ path, ...finding })))
    .sort((a, b) => urgencyOf(b) - urgencyOf(a))
    .map(({ path, line, column, code, severity, message, sourceLine }) => {
      const source = sourceLine === undefined ? '' : markup`<pre>${sourceLine.slice(0, 300)}</pre>`;
      return markup`<tr><td><code>${path}:${line}:${column}</code><td><span class="tag ${severity}">${code}</span><td>${message}${source}\n`;
    });
  const list =
    rows.length > 0
      ? markup`<div class="panel scrolls"><table class="list">${rows}</table></div>`
      : markup`<p>No findings.</p>`;
  return markup`<h2>Needs a person <small>${rows.length}</small></h2>\n${list}`;
}

function rewritesTable({ rewrites }: Summary, { catalog }: PrintContext): Html {
  const why = (id: string): string =>
    [...catalog.transforms, ...catalog.fixes].find((rule) => rule.id === id)?.summary ?? '';
  const rows = Object.entries(rewrites).map(
    ([id, number]) => markup`<tr><td class="number">${number}<td><span class="tag">${id}</span><td>${why(id)}\n`,
  );
  return rows.length > 0
    ? markup`<div class="panel"><table class="list">${rows}</table></div>`
    : markup`<p>No changes.</p>`;
}

const filters = ({ rewrites }: Summary): Html => markup`<form id="filters">
<label>Transform <select name="transform"><option value="">all</option>${Object.keys(rewrites).map((id) => markup`<option>${id}</option>`)}</select></label>
<label>Path <input name="path" type="search" placeholder="part of a path"></label>
<output name="shown"></output>
</form>`;

function fileSection({ path, change, edits, rewrites }: FileResult): Content {
  if (!change) return '';
  const hunks = hunksOf(change.before, edits).map((hunk) => ({ hunk, rows: rowsOf(hunk) }));
  const height = ROW_HEIGHT * hunks.reduce((sum, { rows }) => sum + rows.length, 2);
  const bodies = hunks.map(({ hunk, rows }) => {
    const transforms = new Set(hunk.blocks.flatMap((block) => ('kept' in block ? [] : [...block.transforms])));
    return markup`<tbody data-transforms="${[...transforms].join(' ')}">${rows}</tbody>`;
  });
  return markup`<details open class="panel file" data-path="${path}" data-transforms="${Object.keys(rewrites).join(' ')}" style="contain-intrinsic-size:auto ${height}px">
<summary><code>${path}</code> <small>${count(total(rewrites), 'rewrite')}</small></summary>
<table class="diff"><col class="number"><col><col class="number"><col>${bodies}</table></details>\n`;
}

function rowsOf({ oldStart, newStart, blocks }: Hunk): Html[] {
  const next = { old: oldStart, new: newStart };
  const cells = (side: 'old' | 'new', line: MarkedLine | undefined, style: string): Html => {
    if (!line) return markup`<td><td class="none">`;
    return markup`<td>${next[side]++}<td class="${style}">${line.map(({ text, isChanged }) => (isChanged ? markup`<mark>${text}</mark>` : text))}`;
  };
  return blocks.flatMap((block) => {
    if ('kept' in block) {
      const lines = block.kept.map((line) => [{ text: line.replace(/\r?\n$/, ''), isChanged: false }]);
      return lines.map((line) => markup`<tr>${cells('old', line, '')}${cells('new', line, '')}`);
    }
    const { removed, added } = highlight(block.removed, block.added);
    const length = Math.max(removed.length, added.length);
    return Array.from(
      { length },
      (_, index) => markup`<tr>${cells('old', removed[index], 'old')}${cells('new', added[index], 'new')}`,
    );
  });
}
