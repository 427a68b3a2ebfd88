import { test } from 'vitest';
import { buildFiles, versionOrder } from './build-files.js';
import { holds } from './property.js';

for (const property of [buildFiles, versionOrder]) test(property.name, () => holds(property));
