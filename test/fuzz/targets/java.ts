import { javaDefinitions } from '../../../src/definitions/annotations/java-source.js';
import { mutated } from '../mutate.js';
import { pick } from '../random.js';
import { filesOf } from '../seeds.js';

const javaSeeds = filesOf('java', 'utf8').filter((text) => text.includes('@interface'));

export const java = { input: () => mutated(pick(javaSeeds), pick(javaSeeds)), check: javaDefinitions };
