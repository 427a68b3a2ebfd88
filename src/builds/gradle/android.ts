// Reads what one Gradle script says of an Android module.
import type { AndroidSetting, Declarations } from '../declarations.js';
import type { Script } from './dependencies.js';
import { allStatements, argumentsOf, entryOf, sourceOf, type Statement } from './script.js';

const SETTING = /^(namespace|compileSdk|buildConfigField|resValue)(?:Version)?$/;

export function readAndroid({ folder, statements, variables }: Script, into: Declarations): void {
  for (const { statement, blocks } of allStatements(statements)) {
    const isQualified = statement[0]?.text === 'android' && statement[1]?.kind === '.';
    const terms = statement.slice(isQualified ? 2 : 0);
    const name = SETTING.exec(terms[0]?.text ?? '')?.[1] as AndroidSetting['name'] | undefined;
    if (name && (isQualified || blocks.includes('android'))) {
      const assigned = entryOf(terms)?.value;
      const given = assigned ? [assigned] : argumentsOf(terms);
      into.android.push({ folder, name, values: given.map((each) => variables.textOf(unconverted(each)) ?? '') });
    }
    if (!blocks.includes('dependencies')) continue;
    const written = sourceOf(statement);
    for (const [, path, accessor] of written.matchAll(/project\([^'")]*['"]([\w:.-]+)|projects\.([\w.]+)/g))
      into.android.push({ folder, name: 'project', values: (path ?? accessor ?? '').split(/[:.]/).filter(Boolean) });
  }
}

/** Without a closing `.toInteger()`. */
const unconverted = (terms: Statement): Statement =>
  /^toInt(eger)?$/.test(terms.at(-2)?.text ?? '') ? terms.slice(0, -3) : terms;
