// Build files with signs cut out and put in. What is read from them goes to the compiler.
import assert from 'node:assert/strict';
import { checklistOf } from '../../src/builds/checklist/checklist.js';
import { compilerSettingsOf } from '../../src/builds/compiler-settings.js';
import { projectInMemory } from '../../src/definitions/project.js';
import { damaged } from '../helpers/damage.js';
import { kotlinPlugIn, pom } from '../helpers/poms.js';

const texts = {
  'build.gradle': `ext.kotlin_version = '1.3.72'\napply plugin: 'kotlin-allopen'\nallOpen { annotations('a.B', "a.C") }
compileKotlin.kotlinOptions { jvmTarget = '11'; freeCompilerArgs += ['-Xopt-in=a.D', '-Xjsr305=strict', '-Xplugin=x.jar'] }
dependencies { compile 'org.jetbrains.kotlin:kotlin-test-junit:1.3.72' }`,
  'build.gradle.kts': `plugins { kotlin("plugin.jpa") version "1.4.0" }\nnoArg { annotation("a.B"); invokeInitializers = true }
kotlin { jvmToolchain(17); compilerOptions.freeCompilerArgs.addAll(listOf("-opt-in", "a.D") + "-Xjvm-default=all") }`,
  'pom.xml': pom(
    'app',
    kotlinPlugIn(`<args><arg>-Xjsr305=warn</arg><arg>@more</arg></args><jvmTarget>1.8</jvmTarget>
<compilerPlugins><plugin>all-open</plugin></compilerPlugins><pluginOptions><option>all-open:annotation=a.B</option></pluginOptions>`),
  ),
};
const pieces = [...'"\'(){}[]<>$:,.=+@/ \\\n', '${', '$&', '/*', '-Xplugin=', '-script', ',-P', '../', ''];

export const damagedSettings = {
  inputs: damaged(texts, pieces),
  runs: 300,
  check(files) {
    const { builds } = projectInMemory(files);
    const settings = compilerSettingsOf(['src/A.kt'], builds);
    for (const word of settings.arguments) {
      assert.match(word, /^(-[\w-]+(=[\w.:@-]+)?|1\.8|\d\d?)$/, 'a flag is not plain');
      assert.doesNotMatch(word, /^-(Xplugin|script|P)\b/, 'a flag could run code');
    }
    for (const option of settings.plugIns.flatMap(({ options }) => options))
      assert.match(option, /^plugin:org\.jetbrains\.kotlin\.\w+:\w+=[\w.]+$/, 'an option is not plain');
    const source = { path: 'src/A.kt', isChanged: true, uses: ['kotlin.test.fail'], flags: [] };
    for (const { place } of checklistOf([source], builds))
      assert(place.offset >= 0 && place.offset < files[place.path].length, 'an item is outside its file');
  },
};
