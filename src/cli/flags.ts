import { delimiter } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { FORMATS, type Format } from '../report/formats.js';
import type { Target } from '../rewrite/transform.js';
import { didYouMean } from '../text/wording.js';
import { COLOUR_CHOICES, type ColourChoice } from './terminal.js';

/** The flags that a single run and a batch share. */
export interface SharedFlags {
  readonly to?: Target;
  readonly only?: string[];
  readonly skip?: string[];
  readonly from?: string;
  readonly assumeOld?: boolean;
  readonly compile?: boolean;
  readonly kotlinHome?: string;
  readonly compileTimeout?: number;
  readonly kotlincArg?: string[];
  readonly test?: boolean;
  readonly testTimeout?: number;
  readonly exclude?: string[];
  readonly classpath?: string[];
  readonly dependencies?: boolean;
  readonly encoding?: string;
  readonly config?: string;
  readonly write?: boolean;
  readonly allowDirty?: boolean;
  readonly check?: boolean;
  readonly strict?: boolean;
  readonly jobs?: number;
  readonly quiet?: boolean;
  readonly color?: ColourChoice | false;
}

export interface MigrateFlags extends SharedFlags {
  readonly format?: Format;
  readonly stat?: boolean;
  readonly output?: string;
  readonly interactive?: boolean;
  readonly filesFrom?: string;
}

export interface BatchFlags extends SharedFlags {
  readonly out: string;
  readonly reposFrom?: string;
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const commaSeparated = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(',').map((id) => id.trim()),
];

const oneOf =
  (choices: readonly string[]) =>
  (value: string): string => {
    if (choices.includes(value)) return value;
    throw new InvalidArgumentError(`The choices are ${choices.join(', ')}; ${didYouMean(value, choices)}`);
  };

function wholeNumber(value: string): number {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new InvalidArgumentError('It takes a whole number from 1 up.');
}

function seconds(value: string): number {
  if (Number(value) > 0) return Number(value);
  throw new InvalidArgumentError('It takes a number of seconds above 0.');
}

export const withSharedFlags = (command: Command): Command =>
  command
    .optionsGroup('What to do:')
    .option('--to <target>', "at-syntax (the default), or modern for today's Kotlin")
    .option('--compile', "go on with today's compiler until the project builds; implies --to modern, needs Java 17")
    .addOption(new Option('--no-compile', 'overrule the config file').hideHelp())
    .option('--compile-timeout <seconds>', 'the most time for one compilation (default: 300)', seconds)
    .option('--test', "run the project's own tests on the result, in a copy and with your rights; implies --compile")
    .option('--test-timeout <seconds>', 'the most time for the tests of one module (default: 300)', seconds)
    .option('--kotlinc-arg <argument>', 'one more argument for the Kotlin compiler (repeatable)', repeated)
    .option('--kotlin-home <dir>', 'an unpacked Kotlin compiler, in place of the one that --compile installs')
    .option('--only <ids>', 'run only these transforms and fixes, comma-separated', commaSeparated)
    .option('--skip <ids>', 'leave these transforms and fixes out', commaSeparated)
    .option('--from <version>', "the code's Kotlin, such as 0.12, M12 or 1.3, if no build file names it rightly")
    .option('--assume-old', 'take every file as pre-1.0, which settles what is ambiguous')
    .addOption(new Option('--no-assume-old', 'overrule the config file').hideHelp())
    .option('--write', 'change the files')
    .option('--allow-dirty', 'write also files that have uncommitted work')
    .addOption(new Option('--check', 'write nothing, and exit 1 if anything would change').conflicts('write'))
    .option('--strict', 'exit 1 also if there are findings')
    .optionsGroup('What to read:')
    .option('--exclude <glob>', 'leave out matching files and folders (repeatable)', repeated)
    .option(
      '--classpath <path>',
      `jars, .aar files, class folders and globs that the code needs (repeatable, or joined by "${delimiter}")`,
      repeated,
    )
    .option('--dependencies', "find the project's jars in lib, libs, poms and Gradle files; needs Maven")
    .addOption(new Option('--no-dependencies', 'overrule the config file').hideHelp())
    .option('--encoding <name>', 'the encoding of files without a byte-order mark, such as shift_jis')
    .option('--config <file>', 'use this file, not the nearest ktmigrate.json')
    .option('--jobs <n>', 'the most threads to use', wholeNumber)
    .optionsGroup('What to print:')
    .option('-q, --quiet', 'print no summary, and no findings but failures')
    .option('--color [when]', 'always, never or auto', oneOf(COLOUR_CHOICES))
    .addOption(new Option('--no-color', 'the same as --color never').hideHelp());

export const withMigrateFlags = (command: Command): Command =>
  withSharedFlags(command)
    .option('--format <format>', FORMATS.join(', '), oneOf(FORMATS))
    .addOption(new Option('--stat', 'a table of files and rewrites in place of the patch').conflicts('format'))
    .option('-o, --output <file>', 'write the patch or report to a file')
    .optionsGroup('What to do:')
    .addOption(new Option('-i, --interactive', 'ask about each rewrite, and write those accepted').conflicts('check'))
    .optionsGroup('What to read:')
    .option('--files-from <file>', 'read paths from a file or from -, separated by NULs or newlines');

/** A bare `--color` must not take the path after it for its value. */
export const withColourValue = (args: readonly string[]): string[] =>
  args.map((arg, index) =>
    arg === '--color' && !COLOUR_CHOICES.some((choice) => choice === args[index + 1]) ? '--color=always' : arg,
  );
