// Before 0.26, a builder took nothing from the scope around it.
import { insert, note, replace, span, wrap } from '../../../src/rewrite/edits.js';
import type { CompiledFile, Proposal } from '../../../src/rewrite/fix.js';
import type { Edit, Note } from '../../../src/rewrite/transform.js';
import { isA, isBroken } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { calleeOf, type Argument } from '../../../src/syntax/parts/expressions.js';
import { lastSegment } from '../../../src/syntax/parts/header.js';
import { isAtomic, type CallSite } from '../calls/call-site.js';
import { isOn, lambdaOf, listOf, proposal, removeArgument, useOf } from './edits.js';
import { eraOf, isBefore, wasOf0x } from './era.js';
import { JOB, KOTLINX, SCOPE } from './tables.js';

const BUILDERS = [
  'launch',
  'async',
  'channels.produce',
  'channels.actor',
  'channels.broadcast',
  'future.future',
  'guava.future',
  'newCoroutineContext',
].map((name) => `${KOTLINX}.${name}`);

export function* builderCall(site: CallSite, file: CompiledFile): Iterable<Proposal | Note> {
  const { call } = site;
  const name = site.callee.last;
  if (!site.argumentSpan || !wasOf0x(file.project)) return;
  const isOwn = call.isResolved && !BUILDERS.includes(call.symbol?.qualifiedName ?? '');
  const [use] = BUILDERS.flatMap((path) => {
    const start = isOwn ? undefined : useOf(path, name, file);
    return start === undefined ? [] : { path, start };
  });
  if (!use && !BUILDERS.includes(call.symbol?.qualifiedName ?? '')) return;
  const given = listOf(site);
  const era = eraOf(file);
  const hasScope = !!use && use.start === name.start && isOn(call, SCOPE);
  const isGlobal = !!use && (era !== 'scoped' || !(hasScope || mayGetScope(site, file)));
  const { edits, imports } = todaysArguments(given, file);

  const isChild =
    given.some(({ value }) => mayHoldJob(value, file)) || (!isGlobal && !/^GlobalScope\b/.test(site.operand.text));
  const isOld = isBefore(30, file.project) ?? era !== 'scoped';
  const notes =
    isOld && isChild && /^(async|produce|future)$/.test(call.name)
      ? [
          warning(
            name,
            `a failure of ${call.name} now cancels its parent job, even if it is caught; give it a SupervisorJob if the parent must go on`,
          ),
        ]
      : [];
  if (!isGlobal) {
    if (edits.length > 0) yield proposal(file, name, edits, { imports, notes });
    else if (era === 'scoped') yield* notes;
    return;
  }
  const doubt = warning(
    name,
    `before kotlinx.coroutines 0.26, ${call.name} ran in GlobalScope, and since then it takes the scope around it; check which this code was written for`,
  );
  const qualified = use.start < name.start ? [use.path] : [];
  yield {
    ...proposal(file, name, [replace(span(use.start, name.start), 'GlobalScope.'), edits], {
      imports: [`${KOTLINX}.GlobalScope`, ...qualified, ...imports],
      notes: era === 'unsure' && hasScope ? [...notes, doubt] : notes,
    }),
    ...(hasScope && { doubt }),
  };
}

const warning = (place: Parameters<typeof note>[1], message: string): Note => ({
  ...note('changed-behaviour', place, message),
  subject: message,
});

/** A class from a missing jar may be a scope, and the lambda of an unresolved call may have one. */
const mayGetScope = ({ call, operand }: CallSite, file: CompiledFile): boolean =>
  call.implicitReceivers.some(isBroken) ||
  operand.ancestors.some((node) => {
    const callee = node.is('lambda') && calleeOf(node);
    return !!callee && file.callAt(callee.last)?.isResolved === false;
  });

const mayHoldJob = (value: Node, file: CompiledFile): boolean =>
  file.calls.some((call) => value.contains(call) && (isA(call.type, JOB) || /^(coroutineC|c)ontext$/.test(call.name)));

/** `parent` is a part of the context, and `start` no Boolean. */
function todaysArguments(given: readonly Argument[], file: CompiledFile): { edits: Edit[]; imports: string[] } {
  const edits: Edit[] = [];
  const imports: string[] = [];
  const start = given.find(({ name }, index) => (name ? name === 'start' : index === 1))?.value;
  if (start && /^(true|false)$/.test(start.text)) {
    edits.push(replace(start, `CoroutineStart.${start.text === 'true' ? 'DEFAULT' : 'LAZY'}`));
    imports.push(`${KOTLINX}.CoroutineStart`);
  }
  const parent = given.find(({ name, value }, index) =>
    name ? name === 'parent' : index > 1 && isA(file.typeAt(value), JOB),
  );
  const type = parent && file.typeAt(parent.value);
  if (!parent || !type || type.isError) return { edits, imports };

  const context = given.find(({ name }, index) => (name ? name === 'context' : index === 0))?.value;
  const empty = 'kotlin.coroutines.EmptyCoroutineContext';
  const job = type.isNullable ? `${parent.value.text} ?: ${lastSegment(empty)}` : parent.value.text;
  if (type.isNullable) imports.push(empty);
  if (!context) {
    const name = parent.node.previous ? 'context = ' : '';
    return { edits: [...edits, replace(parent.node, name + job)], imports };
  }
  const term = ` + ${isAtomic(parent.value) && !type.isNullable ? job : `(${job})`}`;
  const isSum =
    isAtomic(context) || context.children.every((part) => (part.is('operand') ? isAtomic(part) : part.text === '+'));
  edits.push(...(isSum ? [insert(context.end, term)] : wrap(context, '(', `)${term}`)), removeArgument(parent.node));
  return { edits, imports };
}

/** The block of `withContext` had no receiver before 0.26. */
export function* capturedReceiver(site: CallSite, file: CompiledFile): Iterable<Note> {
  const lambda =
    site.call.symbol?.qualifiedName === `${KOTLINX}.withContext` && eraOf(file) !== 'scoped' && lambdaOf(site);
  for (const token of lambda ? file.syntax.tokens.within(lambda) : []) {
    const isThis = token.text === 'this' && !token.next.isAtSign && file.typeAt(token)?.name === SCOPE;
    if (isThis)
      yield note(
        'changed-behaviour',
        token,
        'inside withContext, this is now its CoroutineScope; name the outer receiver with a label',
      );
  }
}
