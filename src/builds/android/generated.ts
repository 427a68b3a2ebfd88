// R and BuildConfig, as far as a compiler needs them. Their numbers are not those of a real build.
import { groupedBy } from '../../collections.js';
import { FileFailure } from '../../errors.js';
import { memoized } from '../../lazy.js';
import type { AndroidModule, AndroidModules } from './modules.js';
import { fieldNameOf, resourceAt } from './resources.js';
import { withDescendants, type Element } from './xml.js';

/** An `.aar`. */
export interface Library {
  readonly namespace: string | undefined;
  /** The text of its `R.txt`. */
  readonly symbols: string;
}

interface Resource {
  readonly kind: string;
  readonly name: string;
  readonly isArray?: boolean;
}

const JAVA_KEYWORD =
  /^(abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throws?|transient|true|try|void|volatile|while|_|R)$/;

const isJavaName = (name: string): boolean => /^[\p{L}_][\p{L}\d_]*$/u.test(name) && !JAVA_KEYWORD.test(name);

/** Java sources by qualified name. Only what `sources` name is declared, as libraries bring thousands of symbols. */
export function generatedClasses(
  modules: AndroidModules,
  libraries: readonly Library[],
  sources: readonly string[],
): Map<string, string> {
  const words = new Set(sources.flatMap((text) => text.match(/[\p{L}\d_]+/gu) ?? []));
  const isUsed = ({ kind, name }: Resource): boolean => words.has(name) && isJavaName(name) && isJavaName(kind);
  const ofLibrary = memoized(({ symbols }: Library) =>
    [...symbols.matchAll(/^int(\[\])? (\w+) (\w+)/gm)]
      .map(([, array, kind = '', name = '']) => ({ kind, name, isArray: !!array }))
      .filter(isUsed),
  );
  const ofModule = memoized((module: AndroidModule) => resourcesOf(module, modules).filter(isUsed));

  const classes = new Map<string, string>();
  const declare = (namespace: string | undefined, name: string, members: readonly string[]): void => {
    if (namespace?.split('.').every(isJavaName))
      classes.set(
        `${namespace}.${name}`,
        `package ${namespace};\npublic final class ${name} {\n${members.join('\n')}\n}\n`,
      );
  };
  for (const library of libraries)
    if (sources.some((text) => text.includes(`${library.namespace}.R`)))
      declare(library.namespace, 'R', membersOfR(libraries.flatMap(ofLibrary)));
  for (const [namespace, own] of groupedBy(modules.all(), (module) => module.namespace)) {
    const reach = own.flatMap(modules.reachOf);
    declare(namespace, 'R', membersOfR([...libraries.flatMap(ofLibrary), ...reach.flatMap(ofModule)]));
    declare(
      namespace,
      'BuildConfig',
      membersOfBuildConfig(own.flatMap((module) => module.settings('buildConfigField'))),
    );
  }
  return classes;
}

function resourcesOf(module: AndroidModule, modules: AndroidModules): Resource[] {
  const inFiles = module.files.flatMap((path): Resource[] => {
    const own = resourceAt(path);
    const root = own && own.kind !== 'raw' && path.endsWith('.xml') ? modules.xmlAt(path) : undefined;
    const elements = !root || root instanceof FileFailure ? [] : withDescendants(root);
    if (own?.kind === 'values') return (elements[0]?.children ?? []).flatMap(valuesIn);
    const ids = elements
      .flatMap(({ attributes }) => Object.values(attributes))
      .flatMap((value) => /^@\+id\/(.+)/.exec(value ?? '')?.[1] ?? []);
    return [...(own ? [own] : []), ...ids.map((name) => ({ kind: 'id', name }))];
  });
  const inBuild = module.settings('resValue').map(([kind = '', name = '']) => ({ kind, name }));
  return [...inFiles, ...inBuild].map((each) => ({ ...each, name: fieldNameOf(each.name) }));
}

/** What an entry of `res/values` declares. */
function valuesIn({ name: tag, attributes: { name, type }, children }: Element): Resource[] {
  if (!name || tag === 'public') return [];
  if (tag === 'attr')
    return [{ kind: tag, name }, ...children.map((each) => ({ kind: 'id', name: each.attributes.name ?? '' }))];
  if (tag !== 'declare-styleable')
    return [{ kind: tag === 'item' ? (type ?? '') : tag.replace(/.*-array$/, 'array'), name }];
  const indices = children.map((each) => ({ kind: 'styleable', name: `${name}_${each.attributes.name}` }));
  return [{ kind: 'styleable', name, isArray: true }, ...indices, ...children.flatMap(valuesIn)];
}

function membersOfR(resources: readonly Resource[]): string[] {
  let number = 0x7f000000;
  return [...groupedBy(resources, ({ kind }) => kind)].flatMap(([kind, ofKind]) => [
    `public static final class ${kind} {`,
    ...[...new Map(ofKind.map((each) => [each.name, each])).values()].map(({ name, isArray }) =>
      isArray ? `public static final int[] ${name} = {};` : `public static final int ${name} = ${++number};`,
    ),
    '}',
  ]);
}

const STANDARD_FIELDS = [
  ['boolean', 'DEBUG'],
  ['int', 'VERSION_CODE'],
  ...['APPLICATION_ID', 'LIBRARY_PACKAGE_NAME', 'BUILD_TYPE', 'FLAVOR', 'VERSION_NAME'].map((name) => ['String', name]),
];

/** Constants where the type allows, since code may use them as such. A build's own expression is never copied. */
const VALUE_OF_TYPE = new Map(
  Object.entries({ boolean: 'false', int: '0', long: '0', float: '0', double: '0', String: '""' }),
);

function membersOfBuildConfig(stated: readonly (readonly string[])[]): string[] {
  const types = new Map([...STANDARD_FIELDS, ...stated].map(([type = '', name = '']) => [name, type]));
  return [...types]
    .filter(
      ([name, type]) =>
        isJavaName(name) &&
        /^(boolean|int|long|float|double|String|Boolean|Integer|Long|Float|Double)(\[\])*$/.test(type),
    )
    .map(([name, type]) => `public static final ${type} ${name} = ${VALUE_OF_TYPE.get(type) ?? 'null'};`);
}
