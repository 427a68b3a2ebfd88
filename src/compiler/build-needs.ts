// What compiled code asks of its build.
import type { Source } from '../builds/checklist/checklist.js';
import type { FileFacts } from '../rewrite/facts.js';

export function buildNeeds({ calls, declarations }: FileFacts): Pick<Source, 'uses' | 'flags'> {
  const used = calls.flatMap(({ symbol }) => (symbol && !symbol.place ? symbol.qualifiedName : []));
  const isInKotlin = declarations.some(({ qualifiedName }) => qualifiedName.startsWith('kotlin.'));
  return { uses: [...new Set(used)], flags: isInKotlin ? ['-Xallow-kotlin-package'] : [] };
}
