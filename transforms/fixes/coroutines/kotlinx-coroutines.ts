import type { Fix } from '../../../src/rewrite/fix.js';
import { siteOf } from '../calls/call-site.js';
import { indexOf } from '../project-index.js';
import { builderCall, capturedReceiver } from './builders.js';
import { CALL_RULES } from './calls.js';
import { wasOf0x } from './era.js';
import { importedMembers, renamedNames } from './names.js';
import { declaresPackage, renamedPackage } from './packages.js';
import { KOTLINX, MEMBERS, NAMES } from './tables.js';

const OLD = `${KOTLINX}.experimental`;

export const kotlinxCoroutines: Fix = {
  id: 'kotlinx-coroutines',
  summary: "Code for kotlinx.coroutines.experimental gets today's package, scopes and dispatchers.",
  example: {
    before: 'import kotlinx.coroutines.experimental.*\nfun answer() = runBlocking { async(CommonPool) { 42 }.await() }',
    after:
      'import kotlinx.coroutines.*\nfun answer() = runBlocking { GlobalScope.async(Dispatchers.Default) { 42 }.await() }',
  },

  *run(file) {
    const { isSpelled } = indexOf(file.project);
    if (!isSpelled(KOTLINX) || declaresPackage(file, OLD) || declaresPackage(file, KOTLINX)) return;
    const renaming = [...renamedPackage('kotlinx', file)];
    yield* renaming;
    // The rest goes by what today's library makes of the code.
    if (renaming.some((each) => 'repairs' in each) || (!wasOf0x(file.project) && file.errors.length === 0)) return;
    yield* renamedNames(NAMES, file);
    yield* importedMembers(MEMBERS, file);
    for (const call of file.calls) {
      const site = siteOf(call, file);
      if (site) for (const rule of [builderCall, capturedReceiver, ...CALL_RULES]) yield* rule(site, file);
    }
  },
};
