import { UsageError } from '../errors.js';
import { table } from '../report/table.js';
import { TARGETS, type Catalog, type Example, type Transform } from '../rewrite/transform.js';
import { didYouMean } from '../text/wording.js';

const targetsOf = ({ targets }: Transform): string => (targets.length === TARGETS.length ? 'both' : targets.join());

const block = (title: string, code: string): string[] => [
  '',
  `${title}:`,
  ...code.split('\n').map((line) => `    ${line}`),
];

const otherFiles = (files: Example['files'] = {}): string[] =>
  Object.entries(files).flatMap(([name, text]) => block(`With ${name}`, text));

export function list({ transforms, fixes }: Catalog): string[] {
  const rows = transforms.map((transform) => [transform.id, targetsOf(transform), transform.summary]);
  return [
    ...table(
      ['transform', 'target', 'what changed'],
      [...rows, ...fixes.map(({ id, summary }) => [id, '--compile', summary])],
    ),
    '',
    'The targets are at-syntax and modern. "ktmigrate explain ID" shows an example.',
  ];
}

export function explain(id: string, { transforms, fixes, findings }: Catalog): string[] {
  const transform = transforms.find((candidate) => candidate.id === id);
  const rule = transform ?? fixes.find((candidate) => candidate.id === id);
  if (rule) {
    const { summary, example } = rule;
    const shown = example
      ? [...otherFiles(example.files), ...block('Before', example.before), ...block('After', example.after)]
      : [];
    return [
      `${id} (${transform ? `transform; --to ${transform.targets.join(', --to ')}` : 'fix; --compile'})`,
      '',
      summary,
      ...shown,
    ];
  }

  const finding = findings.find(({ code }) => code === id);
  if (finding) {
    const { summary, remedy, example } = finding;
    const shown = example ? [...otherFiles(example.files), ...block('Example', example.source)] : [];
    return [`${id} (finding)`, '', summary, '', `What to do: ${remedy}`, ...shown];
  }

  const ids = [...[...transforms, ...fixes].map((known) => known.id), ...findings.map(({ code }) => code)];
  throw new UsageError(`no transform or finding is called "${id}"; ${didYouMean(id, ids)}`);
}
