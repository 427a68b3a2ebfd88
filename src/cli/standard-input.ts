import { join } from 'node:path';
import { projectInMemory } from '../definitions/project.js';
import { finished, reviewText } from '../engine/migrate-text.js';
import { settingsFrom } from '../engine/settings.js';
import { expandClasspath, openClasspath } from '../files/classpath.js';
import { isInProject } from '../files/projects.js';
import type { Catalog } from '../rewrite/transform.js';
import { FileMigrator, migrateDecoded } from '../run/file-migrator.js';
import { withFindings, keepingDoubtsIfOld, type FileResult, type ProjectResult } from '../run/results.js';
import { resultOf, withDependencies } from '../run/run.js';
import type { RunOptions } from '../run/options.js';
import { checkEncoding, decode, encode } from '../text/encoding.js';
import { readStandardInput } from './terminal.js';

const NAME = '<stdin>';

/** Gives the migrated bytes, or after a failure those that came in, so that a filter in an editor loses nothing. */
export async function migrateStandardInput(
  options: RunOptions,
  catalog: Catalog,
): Promise<{ result: ProjectResult; bytes: Buffer }> {
  const { encoding } = options;
  checkEncoding(encoding);
  const base = process.cwd();
  const classpath = expandClasspath(options.classpath ?? [], base);
  const { migrator, findings } = await withDependencies(
    new FileMigrator({ base, classpath, encoding }, settingsFrom(options, catalog)),
    [join(base, `${NAME}.kt`)],
    { ...options, dependencies: options.dependencies && isInProject(base) },
  );
  const bytes = await readStandardInput();

  const migrateAs = (path: string): FileResult =>
    finished(
      migrateDecoded(
        NAME,
        () => decode(bytes, encoding),
        (text) => {
          const input = isInProject(base)
            ? migrator.inputOf(join(base, path), text)
            : { text, path, project: projectInMemory({}, openClasspath(classpath)) };
          return reviewText(input, migrator.settings, false);
        },
      ),
    );

  // There is no name to tell a script by.
  const asFile = migrateAs(`${NAME}.kt`);
  const asScript = asFile.status === 'failed' ? migrateAs(`${NAME}.kts`) : asFile;
  const file = keepingDoubtsIfOld(asScript.status === 'failed' ? asFile : asScript, false);
  return {
    result: resultOf(migrator, withFindings([file], findings), false),
    bytes: file.change ? encode(file.change.after, file.change.encoding) : bytes,
  };
}
