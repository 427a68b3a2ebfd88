import { indentOfLine, insert, lineEndAt, replace, span } from '../../../src/rewrite/edits.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { hasModifier, isInterface, modifierOf, ownerOf, parametersOf } from '../../../src/syntax/parts/declarations.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';
import { freshName } from '../../shared/fresh-names.js';
import { siteOf, type CallSite } from '../calls/call-site.js';
import { declarationAround, isOverridden, removeModifier, usesOfAny } from '../members.js';

export const openTailrec: Fix = {
  id: 'open-tailrec',
  summary: 'An open member cannot be tailrec, so its loop moves to a private function, or it becomes final.',
  example: {
    before: 'open class Walker {\n    open tailrec fun down(n: Int): Int = if (n == 0) 0 else down(n - 1)\n}',
    after:
      'open class Walker {\n    open fun down(n: Int): Int = downLoop(n)\n\n    private tailrec fun downLoop(n: Int): Int = if (n == 0) 0 else downLoop(n - 1)\n}',
  },
  errors: ['TAILREC_ON_VIRTUAL_MEMBER_ERROR'],

  *mend(error, file) {
    const fun = declarationAround(error, file, 'function');
    const [symbol, body, word] = fun
      ? [file.symbolOf(fun), fun.child('block', 'value'), modifierOf(fun, 'tailrec')]
      : [];
    if (!fun || !symbol || !body || !word) return;
    const override = modifierOf(fun, 'override');
    if (override && !modifierOf(fun, 'open') && !isInterface(ownerOf(fun)) && !isOverridden(symbol, file.project))
      yield file.rewrite(insert(override.start, 'final '));

    // Tail calls were jumps, which no override could catch. Other calls stay virtual.
    const calls = usesOfAny([symbol], file.project).filter((use) => use.file === file && body.contains(use.call));
    // An operator or an infix call may have been one too, and has no name to change.
    if (calls.some(({ call }) => !siteOf(call, file) && file.syntax.tokens.at(call.nameStart).previous.kind !== '::'))
      return;
    const jumps = calls.flatMap(({ call }) => siteOf(call, file) ?? []).filter((site) => isTailCall(site, fun));
    const labels = file.syntax.tokens
      .within(body)
      .filter(({ text, previous }) => text === symbol.name && previous.isAtSign);
    const name = freshName(`${symbol.name.replace(/\W/g, '')}Loop`, file.syntax);
    yield file.rewrite(
      removeModifier(word),
      jumps.length > 0
        ? [
            insert(body.first.previous.end, loopHead(fun, body, name, file)),
            ...labels.map((label) => replace(label, name)),
          ]
        : [],
      jumps.map(({ call }) => replace(file.syntax.tokens.at(call.nameStart), name)),
    );
  },
};

/** Ends the member with a call of the loop, whose signature then stands before the old body. */
function loopHead(fun: Node, body: Node, name: string, { syntax: { text } }: CompiledFile): string {
  const [keyword, own] = [fun.token('fun') as Token, fun.child('name') as Node];
  const parameters = parametersOf(fun);
  const varargAt = parameters.findIndex((each) => hasModifier(each, 'vararg'));
  const given = parameters.map((each, index) => {
    const { text: word } = each.child('name') as Node;
    return varargAt < 0 || index < varargAt ? word : index === varargAt ? `*${word}` : `${word} = ${word}`;
  });
  const part = ({ start, end }: { start: number; end: number }): string => text.slice(start, end);
  const signature = part(span(keyword.start, own.start)) + name + part(span(own.end, body.first.previous.end));
  const gap = lineEndAt(text, fun.start).repeat(2) + indentOfLine(text, keyword.start);
  return ` = ${name}(${given.join(', ')})${gap}private tailrec ${hasModifier(fun, 'suspend') ? 'suspend ' : ''}${signature}`;
}

function isTailCall({ operand, receiver, start, end }: CallSite, fun: Node): boolean {
  const isOnThis = !!fun.child('receiver') || receiver.every((part) => part.is('self') && part.first.kind === 'this');
  const around = operand.ancestors.filter((node) => fun.contains(node) && node !== fun);
  const isApart = around.some((node) => node.is('try', 'lambda', 'function', 'classBody'));
  return isOnThis && !isApart && operand.start === start && operand.end === end && isLastDone(operand, fun);
}

/** Whether the function does nothing after a node but to return its value. */
function isLastDone(node: Node, fun: Node): boolean {
  const holder = node.parent as Node;
  switch (holder.kind) {
    case 'jump':
      return holder.first.kind === 'return';
    case 'expression':
      return (
        !node.next &&
        holder.childrenOf('operator').every(({ text }) => text !== '=') &&
        isShortCircuit(node) &&
        isLastDone(holder, fun)
      );
    case 'operand':
      return holder.children.length === 1 && isLastDone(holder, fun);
    case 'block':
      return node.next ? node.next.text === 'return' : isLastDone(holder, fun);
    case 'whenEntry':
      return !node.next && isLastDone(holder.closest('when') as Node, fun);
    case 'if':
    case 'value':
    case 'parenthesized':
      return isLastDone(holder, fun);
    default:
      return holder === fun;
  }
}

/** Whether the last operand, once it is reached, is the value of its expression. After `&&` or `||` there was no jump. */
function isShortCircuit({ previous, parent }: Node): boolean {
  if (!previous) return true;
  const isLooser = ({ text }: Node): boolean => /^([=!]==?|[<>]=?|!?in|[-+*/%]=|&&|\|\|)$/.test(text);
  return previous.text === '?:' && !parent?.childrenOf('operator').some(isLooser);
}
