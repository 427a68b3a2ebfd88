export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --text: #1d2228; --faint: #5c6670; --rule: #d5dae0; --panel: #f5f7f9;
  --old: #ffecea; --old-mark: #ffbcb5; --new: #e4f9e8; --new-mark: #a2e8b2; --warning: #ffeeb8;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12161b; --text: #e2e7ec; --faint: #98a2ad; --rule: #333b45; --panel: #1b2128;
    --old: #35191c; --old-mark: #7d2b2f; --new: #14291c; --new-mark: #22613a; --warning: #54430f;
  }
}
body { margin: 0 auto; padding: 1rem 2rem 4rem; max-width: 110rem; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
h1 { margin-bottom: 0; font-size: 1.6rem; }
h1 code { color: var(--faint); font-size: 1.1rem; }
h2 { margin: 1.5rem 0 .5rem; font-size: 1.2rem; }
small, output { color: var(--faint); font-weight: normal; }
code, pre, .diff, .tag { font: 13px/20px ui-monospace, Menlo, Consolas, monospace; }
pre { margin: 0; white-space: pre-wrap; }
table { width: 100%; border-collapse: collapse; }
td { vertical-align: top; overflow-wrap: anywhere; }
[hidden] { display: none !important; }
.headline { margin-top: 0; }
.panel { border: 1px solid var(--rule); border-radius: 6px; overflow: hidden; }
.scrolls { max-height: 50vh; overflow-y: auto; }
.list td { padding: .25rem .6rem; }
.list td:last-child { width: 70%; }
.scrolls .list td:last-child { width: 55%; }
.list tr + tr, .diff tbody { border-top: 1px solid var(--rule); }
.list .number { width: 4rem; text-align: right; }
.tag { padding: 1px .4rem; border-radius: 4px; background: var(--panel); white-space: nowrap; }
.tag.warning { background: var(--warning); }
.tag.error { background: var(--old-mark); }
form { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 1.5rem; align-items: baseline; padding: .75rem 0; background: var(--page); }
input, select { font: inherit; }
.file { margin-bottom: 1rem; content-visibility: auto; }
summary { padding: .4rem .6rem; background: var(--panel); cursor: pointer; }
.diff { table-layout: fixed; tab-size: 4; }
.diff .number { width: 3.6rem; }
.diff td { padding: 0 .5rem; white-space: pre-wrap; }
.diff td:nth-child(odd) { color: var(--faint); text-align: right; user-select: none; }
.old { background: var(--old); }
.new { background: var(--new); }
.none { background: var(--panel); }
mark { color: inherit; border-radius: 2px; }
.old mark { background: var(--old-mark); }
.new mark { background: var(--new-mark); }
`;

export const SCRIPT = `
const form = document.getElementById('filters');
const files = [...document.querySelectorAll('.file')];
function filter() {
  const transform = form.elements.transform.value;
  const path = form.elements.path.value.toLowerCase();
  const matches = (element) => !transform || element.dataset.transforms.split(' ').includes(transform);
  for (const file of files) {
    file.hidden = !matches(file) || !file.dataset.path.toLowerCase().includes(path);
    const hunks = [...file.querySelectorAll('tbody')];
    // A later transform may have rewritten all that this one wrote. Then the whole file is shown.
    const hasOwnHunk = hunks.some(matches);
    for (const hunk of hunks) hunk.hidden = hasOwnHunk && !matches(hunk);
  }
  form.elements.shown.value = files.filter((file) => !file.hidden).length + ' of ' + files.length + ' files';
}
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
filter();
`;
