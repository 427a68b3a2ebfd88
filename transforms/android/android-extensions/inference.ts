// The classes that an expression may have, as far as declarations and names tell.
import { VIEW } from '../../../src/builds/android/layouts.js';
import { firstFew } from '../../../src/collections.js';
import { declaredBy, isType, type Declared } from '../../../src/definitions/declared.js';
import { lineageOf, membersNamed, unreadClass } from '../../../src/names/classes.js';
import { isUnread, type Class, type Unread } from '../../../src/names/lookup.js';
import { isClassLike, receiversAt, type Receiver } from '../../../src/names/receivers.js';
import { declarationOf, likeliest, type Scope } from '../../../src/names/scope.js';
import type { Node } from '../../../src/syntax/node.js';
import { nameOf, typeOf } from '../../../src/syntax/parts/declarations.js';
import {
  argumentCountOf,
  argumentsIn,
  calleeOf,
  isPrefix,
  statementsOf,
} from '../../../src/syntax/parts/expressions.js';
import { functionTypeOf, typeNameOf } from '../../../src/syntax/parts/types.js';

/** Only the compiler knows. */
const ANY: Unread = { origin: 'any' };
/** A library's, with nothing that speaks for an activity, a fragment or a dialog. */
const FOREIGN: Unread = { origin: 'library' };

/** What the members of libraries give, by their names. */
const HINTS: readonly (readonly [RegExp, Unread])[] = [
  [/^activity$|Activity$/, { origin: 'library', name: 'Activity' }],
  [/^fragment$|Fragment(By\w+)?$/, { origin: 'library', name: 'Fragment' }],
  [/^(get|require)?dialog$/i, unreadClass(['android.app.Dialog'])],
  [/Dialog$|^(create|show|build|customView)$/, { origin: 'library', name: 'Dialog' }],
  [/^(view|inflate|getChildAt)$|View(ById)?$/, unreadClass([VIEW])],
  [
    /^(get(Or\w+|Value|Item)?|value|key|(first|last|single|find|elementAt|random|reduce|m(ax|in)(By|With)?)(OrNull)?|fold|second|third|component\d|getAndSet|await|blocking\w+|remove(First|Last)|let|run|with|use|invoke|peek|pop|poll|next|remove(At)?|(require|check)NotNull|\w*[iI]nstance)$/,
    ANY,
  ],
];

const hintFor = (name: string): Unread | undefined => HINTS.find(([pattern]) => pattern.test(name))?.[1];

const GIVES_ITSELF = /^(apply|also|takeIf|takeUnless)$/;
const MOST_STEPS = 300;
const MOST_NAMESAKES = 8;

const isCallSuffix = (part: Node | undefined): boolean => !!part?.is('arguments', 'typeArguments', 'trailingLambda');

export const partsBefore = (part: Node): Node[] =>
  (part.parent?.children ?? []).filter((each) => each.start < part.start && !isPrefix(each));

/** Answers one question. Each answer lists the alternatives, and is empty for what can hold no views. */
export class Inference {
  private steps = 0;
  private readonly consulted = new Set<Declared>();

  constructor(
    /** Empty for a name that is none of the file's ids. */
    private readonly classesOfId: (name: string) => Class[],
  ) {}

  /** The classes named by the declarations that the answer led through, such as the `Row` of a `List<Row>`. */
  classesOnTheWay(scope: Scope): Class[] {
    return [...this.consulted].flatMap(({ node, file }) => {
      if (!node || !file) return [];
      const body = node.child('block', 'classBody');
      return file.syntax.tokens
        .within(node)
        .filter((token) => token.isName && /^\p{Lu}/u.test(token.text) && !body?.contains(token))
        .map((token) => scope.of(file).classNamed(token.text, file.syntax.nodeAt(token)));
    });
  }

  /** The objects that `this` can be, from the inside out. */
  *receivers(place: Node, scope: Scope): Iterable<{ holder: Node; types: Class[] }> {
    let previous: Receiver | undefined;
    for (const receiver of receiversAt(place, scope)) {
      const { holder, type, isOutOfReach } = receiver;
      const isSmartCast = isAny(type) && previous?.holder === holder;
      previous = receiver;
      if (isOutOfReach || isInSuperCall(place, holder) || (isSmartCast && !holder.is('lambda'))) continue;
      const isOpen = holder.is('lambda') && isUnread(type) && !type.name;
      const own = isOpen ? this.ofLambda(holder, type, scope) : [type];
      yield { holder, types: [...own, ...this.smartCasts('this', place, scope)] };
    }
  }

  private ofLambda(lambda: Node, otherwise: Class, scope: Scope): Class[] {
    const callee = calleeOf(lambda);
    const name = callee?.is('reference', 'memberAccess') ? nameOf(callee) : undefined;
    if (!callee || !name) return this.ofAssigned(lambda, scope) ?? [otherwise];
    if (name === 'with') return this.ofExpression(argumentsIn(callee.next)[0]?.value, scope);
    // Without a receiver of its own, it hands on the `this` around it.
    if (name === 'apply' || name === 'run')
      return callee.is('reference') ? [] : this.ofParts(partsBefore(callee), scope);
    if (isAny(otherwise)) {
      const isLibrarys = /^(build[A-Z]\w*|sequence|iterator)$/.test(name) && !scope.mayBeDeclared(name);
      return isLibrarys ? [] : this.unknownOf([callee], scope);
    }
    if (/Listener$|^(post|doOn|observe|subscribe|runOn|launch|async|withContext)/.test(name)) return [];
    // A library's dialog is often its own builder.
    return name === 'show' ? [FOREIGN, ...this.ofParts(partsBefore(callee), scope)] : [FOREIGN];
  }

  /** In `a.listener = { … }`, the type of the property gives the receiver, and a library's listener has none. */
  private ofAssigned({ parent: operand }: Node, scope: Scope): Class[] | undefined {
    const target = operand?.previous?.text === '=' ? operand.previous.previous?.last.text : undefined;
    if (!target) return undefined;
    return firstFew(scope.anywhere(target), MOST_NAMESAKES).flatMap(({ node, file }) => {
      const type = node && typeOf(node);
      if (!type || !file) return [];
      const named = scope.of(file).classNamed(typeNameOf(type) ?? 'Any', type);
      const written = !isUnread(named) && named.node?.is('typeAlias') ? named.node.child('type') : type;
      return functionTypeOf(written)?.receiver === undefined ? [] : [ANY];
    });
  }

  /** The parts of an operand up to some place. */
  ofParts(parts: readonly Node[], scope: Scope): Class[] {
    const at = parts.findLastIndex((part) => !isCallSuffix(part));
    const head = parts[at];
    const isCalled = at < parts.length - 1;
    if (!head || ++this.steps > MOST_STEPS) return [ANY];
    if (head.is('reference', 'memberAccess')) return this.ofName(head, parts.slice(0, at), isCalled, scope);
    if (isCalled) return [ANY];
    if (head.is('postfixOperator')) return this.ofParts(parts.slice(0, at), scope);
    if (head.is('parenthesized')) return this.ofExpression(head.child('expression'), scope);
    if (head.is('objectLiteral')) return [declaredBy(head, scope.file)];
    if (head.is('self')) return this.ofThis(head, scope);
    return head.is('literal', 'string', 'lambda', 'jump', 'callableReference') ? [] : this.unknownOf(parts, scope);
  }

  /** What an index, an `if` or a loop gives, or a call hands to its lambda. Its names are looked up for the sake of `classesOnTheWay`. */
  private unknownOf(code: readonly Node[], scope: Scope): Class[] {
    const { syntax } = scope.file;
    for (const token of code.flatMap((node) => syntax.tokens.within(node))) {
      const found = syntax.nodeAt(token);
      const name = found.is('name') ? found.parent : found;
      if (name?.is('reference', 'memberAccess'))
        this.ofParts([...partsBefore(name), name, ...(isCallSuffix(name.next) ? [name.next as Node] : [])], scope);
    }
    return [ANY];
  }

  private ofExpression(expression: Node | undefined, scope: Scope): Class[] {
    if (!expression?.is('expression')) return [ANY];
    const operator = expression.childrenOf('operator').findLast(({ text }) => text !== '?:');
    if (operator) {
      const infixes = operator.first.isName ? this.membersOf([ANY], operator.text, true, scope) : [];
      return infixes.length > 0 ? infixes.flatMap((each) => this.ofDeclared(each, scope)) : [FOREIGN];
    }
    return expression.children.flatMap((part) => {
      if (part.next?.is('typeOperator')) return [];
      if (part.is('type')) return this.ofType(part, scope);
      return part.is('operand')
        ? this.ofParts(
            part.children.filter((each) => !isPrefix(each)),
            scope,
          )
        : [];
    });
  }

  private ofThis(self: Node, scope: Scope): Class[] {
    const label = self.child('labelUse')?.last.text;
    const types: Class[] = [];
    for (const { holder, types: own } of this.receivers(self, scope)) {
      const written = holder.is('lambda')
        ? holder.previous?.is('label')
          ? holder.previous
          : calleeOf(holder)
        : holder;
      if (label && written && nameOf(written) !== label) continue;
      types.push(...own);
      if (own.length > 0 && own[0] !== FOREIGN) break;
    }
    return types;
  }

  private ofName(head: Node, before: readonly Node[], isCalled: boolean, scope: Scope): Class[] {
    const name = nameOf(head) ?? '';
    if (isCalled && GIVES_ITSELF.test(name))
      return before.length > 0 ? this.ofParts(before, scope) : this.ofThis(head, scope);
    const casts = isCalled ? [] : this.smartCasts(name, head, scope);
    if (name === 'it' && before.length === 0) return [...this.ofArgument(lambdaOfIt(head), scope), ...casts];

    const use = isCalled ? { given: argumentCountOf(head) } : 'value';
    const declared =
      before.length === 0
        ? [declarationOf(likeliest(scope.meaningOf(name, head, use))) ?? []].flat()
        : this.membersOf(this.ofParts(before, scope), name, isCalled, scope);
    const asId = isCalled ? [] : this.classesOfId(name);
    const explicit = isCalled && head.next?.is('typeArguments') ? head.next.childrenOf('type') : [];
    const given = explicit.flatMap((type) => this.ofType(type, scope));
    const inProject = declared.filter((each) => each.node ?? isType(each));
    if (inProject.length > 0) {
      const types = inProject.flatMap((each) => this.ofDeclared(each, scope));
      if (types.some(isAny)) this.consultClassesAround(head, scope);
      const mayBeId = before.length > 0 || inProject[0]?.level === 'top';
      return [
        ...types.flatMap((type) => (isAny(type) && given.length > 0 ? given : type)),
        ...(mayBeId ? asId : []),
        ...casts,
      ];
    }
    // Java's getters beat an id.
    if (asId.length > 0) return /^(activity|dialog)$/.test(name) ? [...asId, hintFor(name) ?? ANY] : asId;
    if (/^\p{Lu}/u.test(name))
      return [before.length === 0 ? scope.classNamed(name, head) : { origin: 'library', name }];
    // The outline of a Java class has no types.
    const isInOwnJava = declared.some(({ packageName }) => !/^(androidx?|javax?|com\.google)\./.test(packageName));
    const hint = hintFor(name) ?? (isInOwnJava ? ANY : FOREIGN);
    return [...(given.length > 0 ? given : [hint]), ...casts];
  }

  /** Their supertypes give the arguments of inherited type parameters. */
  private consultClassesAround(place: Node, scope: Scope): void {
    for (const holder of place.ancestors.filter(isClassLike))
      for (const type of lineageOf(declaredBy(holder, scope.file), scope).slice(1))
        if (!isUnread(type)) this.consulted.add(type);
  }

  /** The project's members and extensions that `receiver.name` may mean. */
  private membersOf(receivers: readonly Class[], name: string, isCalled: boolean, scope: Scope): Declared[] {
    const fits = (each: Declared): boolean => isType(each) || !!each.node?.is('function') === isCalled;
    const members = receivers
      .flatMap((type) => lineageOf(type, scope))
      .flatMap((type) => (isUnread(type) ? [] : membersNamed(type, name, scope)))
      .filter(fits);
    if (members.length > 0) return members;
    const isOpen = receivers.some(isAny);
    return firstFew(scope.anywhere(name, isOpen ? 'any' : 'extension'), MOST_NAMESAKES).filter(
      (each) => fits(each) && (each.node?.child('receiver') ?? (isOpen && each.level === 'member')),
    );
  }

  private ofDeclared(declared: Declared, from: Scope): Class[] {
    const { node, file } = declared;
    this.consulted.add(declared);
    if (isType(declared) || !node || !file) return [declared];
    const scope = from.of(file);
    const type = typeOf(node);
    if (type) return this.ofType(type, scope);
    if (node.is('loopVariable')) return this.unknownOf(node.parent?.childrenOf('expression') ?? [], scope);
    if (node.is('lambdaParameter')) return this.ofArgument(node.closest('lambda'), scope);
    const value = node.child('value') ?? node.child('accessor')?.child('value');
    if (value) return this.ofExpression(value.child('expression'), scope);
    const [maker, ...rest] = node.child('delegate')?.child('expression')?.child('operand')?.children ?? [];
    const given = rest.find((part) => part.is('typeArguments'))?.child('type');
    if (given) return this.ofType(given, scope);
    const lambda = maker?.text === 'lazy' ? rest.at(-1)?.child('lambda') : undefined;
    if (lambda) return this.ofExpression(statementsOf(lambda).at(-1), scope);
    return node.is('function', 'enumEntry') ? [] : [ANY];
  }

  private ofArgument(lambda: Node | undefined, scope: Scope): Class[] {
    const callee = lambda && calleeOf(lambda);
    const name = callee?.is('memberAccess') ? (nameOf(callee) ?? '') : '';
    if (callee && (name === 'let' || GIVES_ITSELF.test(name))) return this.ofParts(partsBefore(callee), scope);
    return /^setOn(Long)?ClickListener$/.test(name)
      ? [unreadClass([VIEW])]
      : this.unknownOf(callee ? [callee] : [], scope);
  }

  private ofType(type: Node, scope: Scope): Class[] {
    const name = typeNameOf(type);
    if (!name) return functionTypeOf(type) ? [ANY] : [];
    const named = scope.classNamed(name, type);
    return !isUnread(named) && named.node?.is('typeParameter') ? this.ofParameter(named, scope) : [named];
  }

  /** A class's parameter may be given a subtype of its bound, and an unbounded one anything. */
  private ofParameter(parameter: Declared, scope: Scope): Class[] {
    const isOpen = !!parameter.node?.parent?.parent?.is('class') || lineageOf(parameter, scope).length === 1;
    return isOpen ? [parameter, ANY] : [parameter];
  }

  /** The types that the member around a place tests or casts a name to. */
  private smartCasts(name: string, place: Node, scope: Scope): Class[] {
    const { syntax } = scope.file;
    const member = place.ancestors.findLast((node) =>
      node.is('function', 'property', 'initializer', 'secondaryConstructor'),
    );
    return syntax.tokens.ofKind('is', 'as').flatMap((test) => {
      if (!member?.contains(test) || test.start > place.start) return [];
      const node = syntax.nodeAt(test);
      const subject = node.is('whenCondition') ? node.closest('when')?.child('whenSubject') : node.previous;
      const type = node.is('whenCondition') ? node.child('type') : node.next;
      const isOfName =
        subject && syntax.tokens.within(subject).some((token) => token.text === name && !token.next.is('.', '?.'));
      return isOfName && type?.is('type') ? this.ofType(type, scope) : [];
    });
  }
}

export const isAny = (type: Class): boolean => isUnread(type) && type.origin === 'any';

/** The arguments of a superclass's constructor have no `this` of the class yet. */
const isInSuperCall = (place: Node, holder: Node): boolean =>
  place.ancestors.some((node) => node.is('supertype') && node.parent?.parent === holder);

/** The nearest lambda that can have an `it`. */
const lambdaOfIt = (place: Node): Node | undefined =>
  place.ancestors.find(
    (node) =>
      node.is('lambda') && !node.child('lambdaHeader') && !/^(apply|run|with)$/.test(calleeOf(node)?.last.text ?? ''),
  );
