import { classFileDefinition, DamagedClassFile } from '../../../src/definitions/java/class-file.js';
import { classFile } from '../../helpers/class-files.js';
import { below, pick } from '../random.js';
import { refusing } from '../refusing.js';
import { filesOf } from '../seeds.js';

const classSeeds = [
  ...filesOf('class'),
  classFile({
    elements: { n: 'I', value: '[La/B;' },
    defaults: ['n'],
    meta: { 'java/lang/annotation/Target': ['FIELD'] },
  }),
];

export const classFiles = {
  input() {
    const bytes = Buffer.from(pick(classSeeds));
    for (let count = 1 + below(4); count > 0; count--) bytes[below(bytes.length)] = pick([0, 255, 91, 64, below(256)]);
    return below(8) ? bytes : bytes.subarray(0, below(bytes.length));
  },
  check: (bytes) => refusing(DamagedClassFile, () => classFileDefinition(bytes, 'a.B')),
};
