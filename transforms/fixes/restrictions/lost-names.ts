import { replace, span } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import { insertImport } from '../../../src/rewrite/imports.js';
import { ancestryOf, isA } from '../../../src/rewrite/types.js';
import { isCompanion, parametersOf } from '../../../src/syntax/parts/declarations.js';
import { isAssignedAt } from '../../../src/syntax/parts/expressions.js';
import { headerOf, qualifierOf } from '../../../src/syntax/parts/header.js';
import { freshName } from '../../shared/fresh-names.js';
import { byDiagnostic } from '../by-diagnostic.js';
import { declarationAround, functionsFor } from '../members.js';
import { indexOf } from '../project-index.js';

export const lostNames: Fix = {
  id: 'lost-names',
  summary: 'A name that is no longer found by itself, or that two star imports now have, says where it comes from.',
  example: {
    before: 'open class Base { companion object { class Part } }\nclass Sub : Base() { val part = Part() }',
    after:
      'import Base.Companion.Part\nopen class Base { companion object { class Part } }\nclass Sub : Base() { val part = Part() }',
  },
  ...byDiagnostic({
    UNRESOLVED_REFERENCE: [fromInheritedCompanion, asGetterCall, asDeclaringJavaClass, withNamedException],
    OVERLOAD_RESOLUTION_AMBIGUITY: fromOlderStar,
    TYPEALIAS_AS_CALLABLE_QUALIFIER_IN_IMPORT_ERROR: throughAliasedClass,
  }),
};

/** Up to 1.2, a class saw those that are nested in the companions of its supertypes. */
function fromInheritedCompanion(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const { project } = file;
  const name = file.syntax.tokens.at(error.start);
  const classes = indexOf(project).byName().get(name.text);
  if (!classes || name.previous.is('.', '?.')) return undefined;
  const inherited = file
    .nodeFrom(error.start)
    .ancestors.filter((node) => node.is('class', 'object'))
    .flatMap((node) => file.symbolOf(node)?.supertypes.flatMap(ancestryOf) ?? []);
  const [meant] = inherited.flatMap((type) =>
    classes.filter((symbol) => {
      const node = qualifierOf(qualifierOf(symbol.qualifiedName)) === type.name && project.declarationOf(symbol)?.node;
      return node && node.is('class', 'object') && isCompanion(node.parent?.parent);
    }),
  );
  return meant && { ...file.rewrite(), neededImports: [meant.qualifiedName] };
}

/** A Kotlin getter was a property too, in a class that extends one of Java's. */
function asGetterCall(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const name = file.syntax.tokens.at(error.start);
  const receiver = file.callAt(error)?.receiver;
  const getter = `get${name.text.charAt(0).toUpperCase()}${name.text.slice(1)}`;
  const isFound = functionsFor(receiver, getter, file.project).some((each) => !each.receiver && !each.parameters[0]);
  const isRead = name.previous.is('.', '?.') && !isAssignedAt(name) && !name.next.text.startsWith('(');
  const extendsJava = (): boolean => ancestryOf(receiver).some(({ symbol }) => symbol?.isJava);
  return isFound && isRead && extendsJava() ? file.rewrite(replace(name, `${getter}()`)) : undefined;
}

/** An enum had the getter of `java.lang.Enum` as a property. */
function asDeclaringJavaClass(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const call = error.words[0] === 'declaringClass' ? file.callAt(error) : undefined;
  const isOnEnum = call && [call.receiver, ...call.implicitReceivers].some((type) => isA(type, 'kotlin.Enum'));
  return isOnEnum ? file.rewrite(replace(error, 'declaringJavaClass')) : undefined;
}

/** `catch (_: E)` declared a variable. */
function withNamedException(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const clause = error.words[0] === '_' ? declarationAround(error, file, 'catch') : undefined;
  const name = clause && parametersOf(clause)[0]?.child('name');
  if (name?.text !== '_') return undefined;
  const uses = file.errors.filter(
    (each) => each.name === error.name && declarationAround(each, file, 'catch') === clause && each.words[0] === '_',
  );
  const fresh = freshName('e', file.syntax);
  return file.rewrite([name, ...uses].map((place) => replace(place, fresh)));
}

/** Of two star imports with one name, as `org.junit.*` and `kotlin.test.*` have `Test`, Kotlin's own got it later. */
function fromOlderStar(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const { syntax } = file;
  const { text: name } = syntax.tokens.at(error.start);
  const { imports } = headerOf(syntax);
  const paths = imports
    .filter((known) => !known.name)
    .map(({ path }) => `${path}.${name}`)
    .filter((path) => error.symbols.some(({ qualifiedName }) => `${qualifiedName}.`.startsWith(`${path}.`)));
  const [meant, other] = paths.filter((path) => !path.startsWith('kotlin.'));
  const isClass = error.symbols.every(({ kind }) => kind !== 'function' && kind !== 'property');
  if (!meant || other || paths.length < 2 || !isClass) return undefined;
  return file.rewrite(insertImport(syntax, [`import ${meant}`], imports));
}

function throughAliasedClass(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const path = declarationAround(error, file, 'path');
  const [type, other] = (
    indexOf(file.project)
      .byName()
      .get(error.words[1] ?? '') ?? []
  ).filter(({ kind }) => kind !== 'constructor');
  return path && type && !other ? file.rewrite(replace(span(path.start, error.end), type.qualifiedName)) : undefined;
}
