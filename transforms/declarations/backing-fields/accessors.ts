// In an accessor, `$name` becomes `field`, a word that was a plain name before M14.
import { declarationOf, likeliest, type Meaning } from '../../../src/names/scope.js';
import { note, replace, rewrite, span } from '../../../src/rewrite/edits.js';
import type { Edit, Outcome, SourceFile } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { isCompanion, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { isAssignedAt } from '../../../src/syntax/parts/expressions.js';
import { lastSegment, qualifierOf } from '../../../src/syntax/parts/header.js';
import { referencesTo } from '../../../src/syntax/questions/names.js';
import { qualifierFor } from './qualifiers.js';

/** The uses of the word in accessors, but for those that this run wrote and those that the accessor declares. */
export const wordsCalledField = (file: SourceFile): Node[] =>
  referencesTo('field', file.syntax, ({ previous }) => !previous.is('.', '?.', '@', 'val', 'var')).filter((word) => {
    const accessor = word.closest('accessor');
    const local = accessor && declarationOf(file.names.meaningOf('field', word, 'value'))?.node;
    return (
      accessor && !file.writerAt(word.start) && !word.next?.is('arguments') && !(local && accessor.contains(local))
    );
  });

export function* inAccessors(
  property: Node,
  uses: readonly Node[],
  words: readonly Node[],
  file: SourceFile,
): Iterable<Outcome> {
  const meanings = words.map((word) => ({ word, meaning: file.names.meaningOf('field', word, 'value') }));
  const rivals = meanings.filter(({ meaning }) => likeliest(meaning).kind !== 'default');
  const unsure = meanings.find(({ meaning }) => meaning.kind === 'unknown');
  const qualifying = rivals.map(({ word, meaning }) => qualified(word, meaning, file));
  const edits = qualifying.every((edit) => edit !== undefined) ? qualifying : undefined;

  if (uses.length > 0) {
    const isKeyword = file.era() === 'current' || (file.era() === 'old' && file.version().isFrom('M14'));
    const blocked = (!isKeyword && (!edits || unsure)) || uses.some((use) => isCaptured(use, edits?.length ?? 0, file));
    const first = (uses[0] as Node).last;
    yield blocked
      ? note(
          'name-capture',
          first,
          `${first.text} must become "field", a name that means something else here; rename that first`,
        )
      : rewrite(
          uses.map((use) =>
            replace(span((use.is('reference') ? use : (use.previous as Node)).start, use.end), 'field'),
          ),
          isKeyword ? [] : (edits ?? []),
        );
    return;
  }

  const word = rivals[0]?.word ?? (unsure && !property.child('value') ? unsure.word : undefined);
  if (!word || isMigrated(property, rivals, file)) return;
  const message =
    '"field" was a plain name before M14, and is the backing field now; qualify it if it means something else here';
  const doubt = { ...note('ambiguous-name', word, message), validSince: '1.0' } as const;
  yield edits && !unsure ? { ...rewrite(edits), validSince: 'M14', doubt } : { ...doubt, validSince: 'M14', doubt };
}

function qualified(word: Node, meaning: Meaning, file: SourceFile): Edit | undefined {
  const answer = likeliest(meaning);
  let qualifier: string | undefined;
  if (answer.kind === 'imported')
    qualifier = lastSegment(answer.path) === 'field' ? `${qualifierOf(answer.path)}.` : undefined;
  if (answer.kind === 'declared' && answer.declared.level !== 'local') {
    const { declared, holder } = answer;
    const owner = declared.node && ownerOf(declared.node);
    const outside = qualifierOf(declared.qualifiedName);
    const isStatic = (isCompanion(owner) && owner !== holder) || declared.node?.is('enumEntry');
    qualifier = isStatic
      ? `${lastSegment(outside)}.`
      : holder
        ? qualifierFor(holder, word, file)
        : outside
          ? `${outside}.`
          : undefined;
  }
  const text = `${qualifier}field`;
  return qualifier === undefined ? undefined : replace(word, word.first.kind === '“$name”' ? `{${text}}` : text);
}

/** A local would hide the new `field`. So would a member, for the next run, unless a qualified one shows the difference. */
function isCaptured(use: Node, qualifiedWords: number, file: SourceFile): boolean {
  const answer = likeliest(file.names.meaningOf('field', use, 'value'));
  const rival = answer.kind === 'declared' ? answer.declared.node : undefined;
  const accessor = use.closest('accessor') as Node;
  if (rival && accessor.contains(rival)) return true;
  const isTold =
    qualifiedWords > 0 ||
    hasQualifiedField(accessor.parent as Node) ||
    (!!rival?.token('val') && isAssignedAt(use.last));
  return answer.kind !== 'default' && !isTold && file.era() === 'old' && file.version().isBefore('M14');
}

const hasQualifiedField = (property: Node): boolean =>
  property.first.tokens.within(property).some(({ text, previous }) => text === 'field' && previous.kind === '.');

/** Accessors that have both `field` and `this.field`, or that assign to what would be a `val`, know the keyword. */
function isMigrated(property: Node, rivals: readonly { word: Node; meaning: Meaning }[], file: SourceFile): boolean {
  const assignsVal = rivals.some(
    ({ word, meaning }) => isAssignedAt(word.first) && declarationOf(meaning)?.node?.token('val'),
  );
  return assignsVal || (hasQualifiedField(property) && !!property.child('value') && !file.hadOldSyntax());
}
