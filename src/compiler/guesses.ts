// A type that the compiler could not find fits every extension, so what is called on it gets a type by chance.
import { memoized } from '../lazy.js';
import type { ResolvedCall, Sym } from '../rewrite/facts.js';
import type { CompiledFile } from '../rewrite/fix.js';
import { hasUnknownMembers } from '../rewrite/types.js';
import { typeOf } from '../syntax/parts/declarations.js';
import type { Span } from '../syntax/tokens/tokens.js';

const isGuess = ({ symbol, receiver }: ResolvedCall): boolean =>
  !!symbol?.receiver && !symbol.type?.isError && (symbol.formerRow ? hasUnknownMembers(receiver) : !!receiver?.isError);

const within = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Tells whether the type of an expression goes back to such a call, also through declarations that state no type. */
export function guessesIn(files: readonly CompiledFile[]): (place: Span, file: CompiledFile) => boolean {
  if (!files.some(({ calls }) => calls.some(isGuess))) return () => false;
  const asked = new Set<Sym>();

  const isGuessed = (place: Span, file: CompiledFile): boolean =>
    file.calls.some(
      (call) =>
        within(place, call) && !isInInnerBlock(call, place, file) && (isGuess(call) || isInferredFromGuess(call, file)),
    );

  const isInferredFromGuess = (call: ResolvedCall, file: CompiledFile): boolean => {
    const { symbol, name } = call;
    if (symbol?.kind === 'parameter' && name === 'it') return isFedByGuess(call, file);
    return !!symbol?.place && !asked.has(symbol) && declaresGuess(symbol);
  };

  const declaresGuess = memoized((symbol: Sym): boolean => {
    const home = files.find(({ path }) => path === symbol.place?.path);
    if (!home || !symbol.place) return false;
    asked.add(symbol);
    const node = home.project.declarationOf(symbol)?.node;
    const value = node?.child('value');
    const found = node ? !typeOf(node) && !!value && isGuessed(value, home) : isFedByGuess(symbol.place, home);
    asked.delete(symbol);
    return found;
  });

  /** The parameter of a lambda has its type from the receiver of the call, and that of a loop from what is iterated. */
  const isFedByGuess = (place: Span, file: CompiledFile): boolean => {
    const holder = file.nodeFrom(place.start).ancestors.find((node) => node.is('trailingLambda', 'for'));
    const source = holder?.is('for')
      ? holder.first.next
      : holder?.parent && { start: holder.parent.start, end: holder.start };
    return (
      !!source &&
      isGuessed({ start: Math.max(source.start, place.end > source.end ? 0 : place.end), end: source.end }, file)
    );
  };

  return isGuessed;
}

/** The statements of a lambda or of a body are judged on their own. */
function isInInnerBlock({ start }: Span, place: Span, { syntax }: CompiledFile): boolean {
  for (let token = syntax.tokens.at(start).parent; token.exists && token.start >= place.start; token = token.parent)
    if (token.kind === '{…}') return true;
  return false;
}
