import { readFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { settingsFrom } from '../engine/settings.js';
import { messageOf, reasonOf, UsageError } from '../errors.js';
import { findUp } from '../files/paths.js';
import { KotlinVersion } from '../kotlin-version.js';
import type { Catalog } from '../rewrite/transform.js';
import type { CompileOptions, RunOptions } from '../run/options.js';
import { checkEncoding, decode } from '../text/encoding.js';
import { Lines } from '../text/lines.js';
import { didYouMean } from '../text/wording.js';
import type { SharedFlags } from './flags.js';
import { say } from './terminal.js';
import { tuneFor } from './tuning.js';

const CONFIG_NAME = 'ktmigrate.json';

type Config = Pick<
  SharedFlags,
  'to' | 'compile' | 'from' | 'only' | 'skip' | 'exclude' | 'classpath' | 'dependencies' | 'encoding' | 'assumeOld'
>;

const TYPES = {
  'a string': (value: unknown) => typeof value === 'string',
  'true or false': (value: unknown) => typeof value === 'boolean',
  'a list of strings': (value: unknown) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
};

export const CONFIG_KEYS: ReadonlyMap<string, keyof typeof TYPES> = new Map<
  keyof Config | '$schema',
  keyof typeof TYPES
>([
  ['$schema', 'a string'],
  ['to', 'a string'],
  ['compile', 'true or false'],
  ['from', 'a string'],
  ['only', 'a list of strings'],
  ['skip', 'a list of strings'],
  ['exclude', 'a list of strings'],
  ['classpath', 'a list of strings'],
  ['dependencies', 'true or false'],
  ['encoding', 'a string'],
  ['assumeOld', 'true or false'],
]);

/** The options of a run in a folder: its flags, over its config file. Paths in that file are relative to the file. */
export function optionsFor(folder: string, flags: SharedFlags, catalog: Catalog): RunOptions {
  const home = flags.config === undefined ? findUp(resolve(folder), CONFIG_NAME) : dirname(resolve(flags.config));
  const config = home === undefined ? {} : readConfig(flags.config ?? join(home, CONFIG_NAME), catalog);
  const from = (base: string, classpath: readonly string[] | undefined): string[] | undefined =>
    classpath
      ?.flatMap((entry) => entry.split(delimiter))
      .filter(Boolean)
      .map((entry) => resolve(base, entry));
  return {
    cwd: folder,
    to: flags.to ?? (flags.compile || flags.test ? undefined : config.to),
    compile: flags.compile ?? flags.test ?? (flags.to === 'at-syntax' ? undefined : config.compile),
    ...compilerOptionsOf(flags),
    only: flags.only ?? config.only,
    skip: flags.skip ?? config.skip?.filter((id) => !flags.only?.includes(id)),
    // Both tell the code's age, so either flag replaces the other's key if they could disagree.
    from:
      flags.from ??
      (flags.assumeOld && !KotlinVersion.parse(config.from ?? '')?.isBefore('1.0') ? undefined : config.from),
    assumeOld: flags.assumeOld ?? (flags.from === undefined ? config.assumeOld : undefined),
    encoding: flags.encoding ?? config.encoding,
    classpath: from('.', flags.classpath) ?? from(home ?? '.', config.classpath),
    dependencies: flags.dependencies ?? config.dependencies,
    exclude: flags.exclude ?? config.exclude,
    excludeFrom: flags.exclude ? undefined : home,
    write: flags.write,
    allowDirty: flags.allowDirty,
    jobs: flags.jobs,
    onFilesFound: tuneFor,
  };
}

/** These can have code run, so no config file sets them. */
export const compilerOptionsOf = (flags: SharedFlags): CompileOptions => ({
  kotlinHome: flags.kotlinHome && resolve(flags.kotlinHome),
  compileTimeout: flags.compileTimeout,
  kotlincArgs: flags.kotlincArg,
  test: flags.test,
  testTimeout: flags.testTimeout,
  onNotice: flags.quiet ? undefined : (line) => say([line]),
});

function readConfig(file: string, catalog: Catalog): Config {
  let text = '';
  try {
    text = decode(readFileSync(file)).text.replace(/^\uFEFF/, '');
    const config = checked(JSON.parse(text));
    // Whether a fix that it names gets its --compile shows only with the flags.
    settingsFrom(
      {
        ...config,
        compile: config.compile || (config.only?.some((id) => catalog.fixes.some((fix) => fix.id === id)) ?? false),
      },
      catalog,
    );
    checkEncoding(config.encoding);
    return config;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw new UsageError(`${file}: ${reasonOf(error)}`);
    const offset = /position (\d+)/.exec(error.message)?.[1];
    const place = offset === undefined ? undefined : new Lines(text).positionOf(Number(offset));
    throw new UsageError(
      `${file}${place ? `:${place.line}:${place.column}` : ''}: this is not JSON: ${messageOf(error).replace(/\s+/g, ' ')}`,
    );
  }
}

function checked(json: unknown): Config {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) throw new Error('it must hold an object');
  for (const [key, value] of Object.entries(json)) {
    const type = CONFIG_KEYS.get(key);
    if (key === 'test') throw new Error('"test" would run code, so only the flag --test can ask for it');
    if (!type) throw new Error(`unknown key "${key}"; ${didYouMean(key, [...CONFIG_KEYS.keys()])}`);
    if (!TYPES[type](value)) throw new Error(`"${key}" must be ${type}`);
  }
  return json;
}
