import { insert, lineEndAt, replace } from '../../../src/rewrite/edits.js';
import type { CompileError, Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import { removeImport } from '../../../src/rewrite/imports.js';
import { ancestryOf } from '../../../src/rewrite/types.js';
import { mayBeMissing } from '../../../src/rewrite/unresolved.js';
import { isCompanion } from '../../../src/syntax/parts/declarations.js';
import { headerOf, qualifierOf, qualify, type Import } from '../../../src/syntax/parts/header.js';
import { quotedName } from '../../../src/syntax/tokens/token-kinds.js';
import { withoutPackageImport } from '../../declarations/package-imports.js';
import { byDiagnostic } from '../by-diagnostic.js';
import { indexOf } from '../project-index.js';

export const oldScopes: Fix = {
  id: 'old-scopes',
  summary:
    'What came into scope with a package, an object or a class object is imported by name, or has its path spelled out.',
  example: {
    files: {
      'build.gradle': "ext.kotlin_version = '0.6.1'",
      'Limits.kt': 'package p\nobject Limits { val low = 1; val high = 9 }',
    },
    before: 'import p.Limits.*\nval top = high',
    after: 'import p.Limits.high\nval top = high',
  },
  ...byDiagnostic({
    PACKAGE_CANNOT_BE_IMPORTED: withPackageSpelledOut,
    CANNOT_ALL_UNDER_IMPORT_FROM_SINGLETON: withNamedImports,
    UNRESOLVED_REFERENCE: [fromFormerScope, throughCompanion, withOuterPackage],
    UNRESOLVED_IMPORT: withOuterPackage,
  }),
};

const importAt = (error: CompileError, { syntax }: CompiledFile): Import | undefined =>
  headerOf(syntax).imports.find(({ node }) => node.contains(error));

const declaredAs = (path: string, project: CompiledProject): Sym[] =>
  (indexOf(project).byQualifiedName().get(path) ?? []).filter(({ visibility }) => visibility !== 'local');

function withPackageSpelledOut(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const known = importAt(error, file);
  const outcome = known?.name && withoutPackageImport(known, known.name, file, true);
  return outcome && 'edits' in outcome ? file.rewrite(outcome.edits) : undefined;
}

function withNamedImports(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const { syntax, project, names } = file;
  const known = importAt(error, file);
  const [object] = known ? declaredAs(known.path, project) : [];
  if (!known || !object) return undefined;
  const owners = [known.path, ...object.supertypes.flatMap(ancestryOf).map(({ name }) => name)];
  const isMember = ({ qualifiedName, kind, visibility }: Sym): boolean =>
    owners.includes(qualifierOf(qualifiedName)) && kind !== 'constructor' && visibility !== 'private';
  const isInside = (offset: number): boolean =>
    object.place?.path === file.path && object.place.start <= offset && offset < object.place.end;
  const called = file.calls.flatMap(({ symbol, start, nameStart }) =>
    symbol && isMember(symbol) && (symbol.receiver || start === nameStart) && !isInside(start) ? [symbol] : [],
  );
  const types = project.files
    .flatMap(({ declarations }) => declarations.filter(isMember))
    .filter(({ name, kind }) => kind !== 'function' && kind !== 'property' && syntax.tokens.has(name));
  const wanted = [...called, ...types].map(({ name }) => name).filter((name) => !names.importOf(name));
  // An import by name would win over the package's own, as the star did not.
  if (wanted.some((name) => declaredAs(qualify(headerOf(syntax).packageName, name), project)[0])) return undefined;
  const path = known.node.child('path')?.text;
  const lines = new Set(wanted.map((name) => `import ${path}.${quotedName(name)}`));
  const text = [...lines].sort().join(lineEndAt(syntax.text, known.node.end));
  return file.rewrite(text ? replace(known.node, text) : removeImport(syntax, known));
}

function companionOf(path: string, project: CompiledProject): string[] {
  const declaration = project.declarationOf(declaredAs(path, project)[0]);
  const node = declaration?.node.child('classBody', 'enumBody')?.children.find(isCompanion);
  return node ? [qualify(path, node.child('name')?.text ?? 'Companion')] : [];
}

/** A file saw the statics of its classes' interfaces, the class objects of its star imports, and the root package. */
function fromFormerScope(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const { project, syntax } = file;
  const { text: name, previous } = syntax.tokens.at(error.start);
  if (!file.isOld() || !indexOf(project).byName().has(name) || importAt(error, file)) return undefined;
  if (file.names.importOf(name) || mayBeMissing(name, file)) return undefined;
  const interfaces = file
    .nodeFrom(error.start)
    .ancestors.filter((node) => node.is('class', 'object', 'objectLiteral'))
    .flatMap((node) => file.symbolOf(node)?.supertypes.flatMap(ancestryOf) ?? [])
    .flatMap(({ symbol }) => (symbol?.kind === 'interface' ? [symbol.qualifiedName] : []));
  const stars = headerOf(syntax).imports.flatMap(({ name, path }) => (name ? [] : [path]));
  const membersOf = (scope: string): Sym[] => declaredAs(qualify(scope, name), project);
  const meant = [
    ...interfaces.flatMap(membersOf).filter(({ kind }) => kind !== 'function' && kind !== 'property'),
    ...[...interfaces, ...stars].flatMap((path) => companionOf(path, project)).flatMap(membersOf),
    ...(headerOf(syntax).packageName ? membersOf('') : []),
  ].find(({ receiver, kind }) => kind !== 'parameter' && (receiver || !previous.is('.', '?.')));
  return meant && { ...file.rewrite(), neededImports: [meant.qualifiedName] };
}

/** A class in a class object was named through the outer class. */
function throughCompanion(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const { project } = file;
  const name = file.syntax.tokens.at(error.start);
  if (name.previous.kind !== '.' || !file.isOld()) return undefined;
  const companion = (indexOf(project).byName().get(name.previous.previous.text) ?? [])
    .flatMap(({ qualifiedName }) => companionOf(qualifiedName, project))
    .find((path) =>
      project.declarationOf(declaredAs(qualify(path, name.text), project)[0])?.node.is('class', 'object'),
    );
  return companion ? file.rewrite(insert(name.start, `${companion.split('.').at(-1)}.`)) : undefined;
}

/** The packages inside the file's own, and inside those of its star imports, were names like any other. */
function withOuterPackage(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const name = file.syntax.tokens.at(error.start);
  if (!file.isOld() || name.previous.is('.', '?.') || name.next.kind !== '.') return undefined;
  const { packageName, imports } = headerOf(file.syntax);
  const packages = [...indexOf(file.project).filesByPackage().keys()];
  const outer = [packageName, ...imports.flatMap(({ name, path }) => (name ? [] : [path]))].find(
    (path) =>
      packages.some((each) => `${each}.`.startsWith(`${path}.${name.text}.`)) ||
      (/^javax?$/.test(path) && /^[a-z]/.test(name.text)),
  );
  return outer ? file.rewrite(insert(name.start, `${outer}.`)) : undefined;
}
