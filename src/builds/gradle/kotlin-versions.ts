// Finds Kotlin's version in Gradle's files, and follows it to the place that spells it.
import type { Declarations, Role, StatedVersion } from '../declarations.js';
import { roleOfArtifact, roleOfPlugIn, roleOfVariable, versionAtStart } from '../kotlin-versions.js';
import type { Definition } from './assignments.js';
import { plugInsIn } from './configuration.js';
import { namedBy, type Script } from './dependencies.js';
import { allStatements, headOf, type Statement, type Term } from './script.js';
import type { Variables } from './variables.js';

interface Mention {
  readonly role: Role | undefined;
  readonly version?: string;
}

/** Any block counts, as scripts also name the version where they force or substitute an artifact. */
export function readVersionsOfScript(script: Script, isOfBuildSrc: boolean, into: Declarations): void {
  for (const { statement, blocks } of allStatements(script.statements)) {
    const mentions = (variables: Variables): Mention[] => [
      ...namedBy(statement, { ...script, variables }).map((each) => ({ ...each, role: roleOfArtifact(each) })),
      ...plugInsIn(headOf(statement), 'plugins', variables).map(({ id, version }) => ({
        role: roleOfPlugIn(id),
        version,
      })),
    ];
    for (const each of traced(mentions, ['', statement, script.path], script.variables)) {
      // Only a compiler that buildSrc depends on compiles the project.
      const isOwn = isOfBuildSrc && (each.role !== 'compiler' || blocks.join() !== 'dependencies');
      into.kotlinVersions.push(isOwn ? { ...each, role: 'companion' } : each);
    }
  }
}

/** A variable counts by its name, or by the artifact or plug-in that it holds. */
export function readVersionsOfVariable(definition: Definition, visible: Variables, into: Declarations): void {
  const [name, expression, path] = definition;
  const mentions = (variables: Variables): Mention[] => {
    const text = variables.textOf(expression) ?? '';
    const [group = '', artifact = '', version] = text.split(':');
    // In a script, what stands before the last dot is a map or an object. Among properties, it is a part of the name.
    const ownName = /\.(gradle|kts)$/.test(path) ? name.replace(/.*\./, '') : name;
    return [
      { role: roleOfVariable(name) ?? roleOfVariable(ownName), version: text },
      { role: roleOfArtifact({ group, artifact }), version },
      { role: roleOfPlugIn(group), version: artifact },
    ];
  };
  into.kotlinVersions.push(...traced(mentions, definition, visible));
}

function traced(mentions: (variables: Variables) => Mention[], own: Definition, visible: Variables): StatedVersion[] {
  const found = mentions(visible).flatMap(({ role, version }) => {
    const text = versionAtStart(version);
    return role && text ? { role, text } : [];
  });
  const behind = found.length > 0 ? [own, ...visible.definitionsBehind(mentions)] : [];
  return found.flatMap(({ role, text }) => {
    const origin = behind.find(([, expression]) => termWith(text, expression)) ?? own;
    // Which of several assignments holds, only running the build would tell.
    const assignments =
      origin === own ? [] : behind.filter(([name, , path]) => name === origin[0] && path === origin[2]);
    const rivals = assignments.filter((each) => each !== origin);
    return [stated(role, text, origin), ...rivals.flatMap((each) => valueOf(role, each, visible))];
  });
}

function valueOf(role: Role, definition: Definition, variables: Variables): StatedVersion[] {
  const text = versionAtStart(variables.textOf(definition[1]));
  return text ? [stated(role, text, definition)] : [];
}

function stated(role: Role, text: string, [, expression, path]: Definition): StatedVersion {
  return { role, text, place: { path, offset: (termWith(text, expression) ?? expression[0])?.start ?? 0 } };
}

const leavesOf = (terms: Statement): Term[] =>
  terms.flatMap((term) => (term.inside.length > 0 ? leavesOf(term.inside.flat()) : term));

const termWith = (text: string, terms: Statement): Term | undefined =>
  leavesOf(terms).find((term) => term.text.includes(text));
