import type { Sym } from '../../../../src/rewrite/facts.js';
import type { CompiledProject, Declaration } from '../../../../src/rewrite/fix.js';
import { isA } from '../../../../src/rewrite/types.js';

/** The project's classes, interfaces and objects below a type, at any depth. */
export const subtypesOf = ({ qualifiedName }: Sym, project: CompiledProject): (Declaration & { symbol: Sym })[] =>
  project.files
    .flatMap(({ declarations }) => declarations)
    .filter(({ kind, supertypes }) => kind !== 'typeParameter' && supertypes.some((each) => isA(each, qualifiedName)))
    .flatMap((symbol) => {
      const declaration = project.declarationOf(symbol);
      return declaration?.node.is('class', 'object', 'objectLiteral') ? [{ ...declaration, symbol }] : [];
    });
