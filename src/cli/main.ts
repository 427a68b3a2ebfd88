#!/usr/bin/env node
import { CATALOG } from '../../transforms/index.js';
import { messageOf, reasonOf, UsageError } from '../errors.js';
import { runCommand } from './program.js';
import { ExitCode, say } from './terminal.js';

let hasLostOutput = false;

// A reader that has seen enough, such as `head`, is no error. A full disk is.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE' || hasLostOutput) return;
  hasLostOutput = true;
  say([`ktmigrate: cannot write the output: ${reasonOf(error)}`]);
  process.exitCode = ExitCode.Failed;
});
process.stderr.on('error', () => undefined);

// Exiting any sooner would cut what a slow pipe has not taken yet. Any later, Node would first take its heap apart.
process.once('beforeExit', () => process.exit());

runCommand(process.argv.slice(2), CATALOG).then(
  (exitCode) => {
    if (!hasLostOutput) process.exitCode = exitCode;
  },
  (error: unknown) => {
    say([`ktmigrate: ${error instanceof UsageError ? '' : 'internal error: '}${messageOf(error)}`]);
    process.exitCode = ExitCode.Failed;
  },
);
