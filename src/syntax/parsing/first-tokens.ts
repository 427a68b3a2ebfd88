// Which tokens a rule can start with, as the grammar itself tells.
import { lazy } from '../../lazy.js';
import { TOKEN_KINDS, type TokenKind } from '../tokens/token-kinds.js';
import { verdictOn } from './rules.js';

/** Worked out on first use. */
export const kindsStarting = (...rules: readonly string[]): (() => readonly TokenKind[]) =>
  lazy(() =>
    TOKEN_KINDS.filter((_, kind) =>
      rules.some((name) =>
        [2 * kind, 2 * kind + 1].some((letter) => verdictOn({ kind: 'rule', name }, letter) !== 'fails'),
      ),
    ),
  );
