import type { CompileError } from '../../src/rewrite/facts.js';
import type { CompiledFile, Fix, Repair } from '../../src/rewrite/fix.js';

type Mender = (error: CompileError, file: CompiledFile) => Repair | undefined;

/** The `errors` and `mend` of a fix that is a table, from each diagnostic to its ways to mend it. */
export const byDiagnostic = (
  table: Readonly<Record<string, Mender | readonly Mender[]>>,
): Pick<Fix, 'errors' | 'mend'> => ({
  errors: Object.keys(table),
  *mend(error, file) {
    for (const mender of [table[error.name] ?? []].flat()) {
      const repair = mender(error, file);
      if (repair) yield repair;
    }
  },
});
