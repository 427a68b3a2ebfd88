// The spellings of a use-site target that were drafted in 2015 and never shipped.
import { constantOf } from '../../../src/definitions/annotations/options.js';
import { insert, note, remove, replace, rewrite, span } from '../../../src/rewrite/edits.js';
import type { Outcome, SourceFile } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { atAnnotations, entriesOf } from '../../../src/syntax/parts/annotations.js';
import { argumentsIn } from '../../../src/syntax/parts/expressions.js';
import { declaredFields } from '../../../src/syntax/questions/declarations.js';
import type { Syntax } from '../../../src/syntax/syntax.js';
import { arrayIn } from '../../shared/annotation-calls.js';
import { USE_SITE_PLACES } from '../../shared/places.js';

/** Each of the annotations goes to each of the targets. */
interface Draft {
  readonly targets: readonly string[];
  readonly annotations: readonly string[];
}

const OTHER_NAMES = new Map(
  Object.entries({
    parameter: 'param',
    value_parameter: 'param',
    sparam: 'setparam',
    getter: 'get',
    property_getter: 'get',
    setter: 'set',
    property_setter: 'set',
  }),
);

const isShipped = (target: string): boolean => USE_SITE_PLACES.has(target);
const shippedName = (target: string): string => OTHER_NAMES.get(target.toLowerCase()) ?? target.toLowerCase();

export function* draftedTargets({ syntax }: SourceFile): Iterable<Outcome> {
  for (const mark of atAnnotations(syntax)) {
    const draft = mark.parent?.is('argument') ? undefined : (listed(mark) ?? scalaStyle(mark) ?? wrapper(mark));
    if (!draft) continue;
    const unknown = draft.targets.find((target) => !isShipped(shippedName(target)));
    if (unknown === undefined) {
      yield rewrite(replace(mark, spelled(draft)));
    } else {
      yield note(
        'unknown-target',
        mark,
        `"${unknown}" is no use-site target; write one of ${[...USE_SITE_PLACES.keys()].join(', ')}, as in @field:Name`,
      );
    }
  }
  for (const field of declaredFields(syntax)) yield withoutDeclaredField(field, syntax);
}

const spelled = ({ targets, annotations }: Draft): string =>
  targets.flatMap((target) => annotations.map((annotation) => `@${shippedName(target)}:${annotation}`)).join(' ');

const namesIn = (node: Node | undefined): string[] => (node?.childrenOf('name') ?? []).map(({ text }) => text);
const textsOf = (mark: Node): string[] => entriesOf(mark).map(({ entry }) => entry.text);

/** `@field,parameter:A` */
function listed(mark: Node): Draft | undefined {
  const targets = namesIn(mark.child('target'));
  return targets.length > 1 || !targets.every(isShipped) ? { targets, annotations: textsOf(mark) } : undefined;
}

/** `@(A@field)(1)` and `@(A@(field, parameter))` */
function scalaStyle(mark: Node): Draft | undefined {
  const style = mark.child('scalaStyle');
  const head = style?.child('scalaHead');
  if (!head) return undefined;
  return {
    targets: namesIn(head.child('targetList') ?? head),
    annotations: [`${head.child('userType')?.text}${style?.child('arguments')?.text ?? ''}`],
  };
}

/** `@field(@A, @B)`, `@at(FIELD, @A)` and `@atMany(array(FIELD, PROPERTY), @A)` */
function wrapper(mark: Node): Draft | undefined {
  const [annotation] = entriesOf(mark);
  if (!annotation?.arguments?.first.children.some((token) => token.kind === '@') || !/^[a-z]\w*$/.test(annotation.name))
    return undefined;
  const values = argumentsIn(annotation.arguments).map(({ value }) => value);
  const places = /^at(Many)?$/.test(annotation.name) ? values.shift() : undefined;
  if (values.length === 0 || !values.every((value) => value.is('annotation'))) return undefined;
  const targets = places
    ? (arrayIn(places)?.items ?? [places]).map((place) => constantOf(place) || place.text)
    : [annotation.name];
  return { targets, annotations: values.flatMap(textsOf) };
}

/** `@A field _name` below a property */
function withoutDeclaredField(field: Node, syntax: Syntax): Outcome {
  const property = field.parent as Node;
  const items = field.child('modifiers')?.children ?? [];
  const isUsed = syntax.tokens.named(field.last.text).some((token) => token.previous.kind !== 'field');
  if (isUsed || items.some((item) => item.is('modifier') || item.child('target'))) {
    return note(
      'unsupported-syntax',
      field,
      'a field cannot be declared and named; use "field" in the accessors, and @field: for its annotations',
    );
  }
  const annotations = spelled({ targets: ['field'], annotations: items.flatMap(textsOf) });
  const before = property.child('modifiers')?.child('modifier') ?? property.token('val', 'var') ?? property;
  return rewrite(
    annotations ? insert(before.start, `${annotations} `) : [],
    remove(span(field.first.previous.end, field.end)),
  );
}
