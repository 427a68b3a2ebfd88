// A target is `{ input, check }`. `check` throws on a fault, and the first line of the message is the kind of fault.
import { answers } from '../properties/answers.js';
import { buildFiles } from '../properties/build-files.js';
import { damagedSettings } from '../properties/compiler-settings.js';
import { damagedDependencies } from '../properties/dependencies.js';
import { expansions } from '../properties/expansions.js';
import { damagedPoms } from '../properties/poms.js';
import { scopes } from '../properties/scopes.js';
import { sampleOf } from './random.js';
import { brokenBuilds } from './targets/broken-builds.js';
import { brokenScopes } from './targets/broken-scopes.js';
import { classFiles } from './targets/class-files.js';
import { java } from './targets/java.js';
import { kotlin } from './targets/kotlin.js';
import { layouts } from './targets/layouts.js';
import { mavenOutput } from './targets/maven-output.js';
import { signs } from './targets/signs.js';
import { testResults } from './targets/test-results.js';
import { tokenizer } from './targets/tokenizer.js';

const fromProperty = ({ inputs, check }) => ({ input: () => sampleOf(inputs), check });

export const TARGETS = {
  tokenizer,
  kotlin,
  signs,
  java,
  'class-files': classFiles,
  scopes: fromProperty(scopes),
  'broken-scopes': brokenScopes,
  builds: fromProperty(buildFiles),
  'broken-builds': brokenBuilds,
  layouts,
  dependencies: fromProperty(damagedDependencies),
  poms: fromProperty(damagedPoms),
  'maven-output': mavenOutput,
  settings: fromProperty(damagedSettings),
  expansions: fromProperty(expansions),
  'test-results': testResults,
  answers: fromProperty(answers),
};
