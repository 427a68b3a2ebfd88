#!/usr/bin/env node
// Starts the bundled command from the V8 code cache that the build made, which halves the time of a small run.
// V8 accepts the cache of another build of Node and crashes on it, so the file is named after the one that made it.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'command.js');
export const cache = join(__dirname, `command-${process.version}-${process.platform}-${process.arch}.cache`);

export const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

(script.runInThisContext() as (require: NodeJS.Require, filename: string) => void)(createRequire(filename), filename);
