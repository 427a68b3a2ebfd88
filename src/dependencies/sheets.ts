// A sheet is a pom that Maven gets. Each dependency has a line of its own, so Maven's line numbers lead back to it.
import { idOf, type Dependency, type Module, type Place } from '../builds/declarations.js';

export interface Line {
  readonly xml: string;
  /** What the line declares or manages. */
  readonly entry?: Dependency;
  readonly isManaged?: boolean;
}

export interface Sheet extends Module {
  readonly version: string;
  /** Unique among the sheets of one run of Maven. */
  readonly folder: string;
  readonly parent?: Sheet;
  /** Where a fault is told that no line has. */
  readonly place: Place;
  /** What follows its name and its parent's. */
  lines: readonly Line[];
}

export const MAVEN_ID = /^[\w.-]+$/;
export const MAVEN_VERSION = /^[\w.+ ,()[\]-]+$/;

/** Control characters would break a line, or the XML. */
export const escaped = (text: string): string =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const tag = (name: string, ...content: readonly string[]): string => `<${name}>${content.join('')}</${name}>`;

export const field = (name: string, text: string | undefined): string => (text ? tag(name, escaped(text)) : '');

export const section = (path: string, lines: readonly Line[]): readonly Line[] =>
  path.split('/').reduceRight((inner, name) => [{ xml: `<${name}>` }, ...inner, { xml: `</${name}>` }], lines);

const nameFields = ({ group, artifact, version }: Module & { version?: string }): string =>
  field('groupId', group) + field('artifactId', artifact) + field('version', version);

const exclusionOf = ({ group, artifact }: Module): string => tag('exclusion', nameFields({ group, artifact }));

export function lineOf(entry: Dependency, scope?: 'import'): Line {
  const { type, classifier, exclusions = [] } = entry;
  const details = field('type', type) + field('classifier', classifier) + field('scope', scope);
  return {
    xml: tag('dependency', nameFields(entry), details, tag('exclusions', exclusions.map(exclusionOf).join(''))),
    entry,
  };
}

export const excluding = (line: Line, module: Module): Line =>
  line.xml.includes(exclusionOf(module))
    ? line
    : { ...line, xml: line.xml.replace('<exclusions>', (start) => start + exclusionOf(module)) };

/** A sheet that is no copy of a pom. */
export function ownSheet(folder: string, place: Place, needs: readonly Dependency[], parent?: Sheet): Sheet {
  const lines = section(
    'dependencies',
    needs.map((each) => lineOf(each)),
  );
  return { group: 'ktmigrate', artifact: folder, version: '1', folder, parent, place, lines };
}

/** The sheet and its parents, nearest first. */
export const withParents = (sheet: Sheet): Sheet[] => (sheet.parent ? [sheet, ...withParents(sheet.parent)] : [sheet]);

/** The lines that the sheet has or inherits. */
export const linesOf = (sheet: Sheet): Line[] => withParents(sheet).flatMap(({ lines }) => lines);

/** The nearest declaration of each module. */
export const entriesOf = (sheet: Sheet): Map<string, Dependency> =>
  new Map(
    linesOf(sheet)
      .flatMap(({ entry, isManaged }) => (entry && !isManaged ? [[idOf(entry), entry] as const] : []))
      .reverse(),
  );

/** Maven counts from 1, and the first line has the names. */
export const lineAt = (sheet: Sheet, number: number): Line | undefined => sheet.lines[number - 2];

/** Other kinds of packaging need the plug-ins that define them. */
export function xmlOf(sheet: Sheet): string {
  const { parent, lines } = sheet;
  const inherited = parent ? tag('parent', nameFields(parent), field('relativePath', `../${parent.folder}`)) : '';
  const head = field('modelVersion', '4.0.0') + inherited + nameFields(sheet) + field('packaging', 'pom');
  return tag('project', [head, ...lines.map(({ xml }) => xml)].join('\n'));
}

/** Tells apart the files of one module. */
export const keyOf = (dependency: Dependency): string =>
  `${idOf(dependency)}:${dependency.type ?? 'jar'}:${dependency.classifier ?? ''}`;
