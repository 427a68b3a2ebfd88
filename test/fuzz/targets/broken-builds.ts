import assert from 'node:assert/strict';
import { buildFiles, versionIn } from '../../properties/build-files.js';
import { mutated } from '../mutate.js';
import { sampleOf } from '../random.js';

const anyBuildFile = () => Object.entries(sampleOf(buildFiles.inputs).files)[0];

/** A version that is read from a mutated build file stands where it is said to, unless it is put together from parts. */
export const brokenBuilds = {
  input() {
    const [path, text] = anyBuildFile();
    return { [path]: mutated(text, anyBuildFile()[1]) };
  },
  check(files) {
    const found = versionIn(files);
    if (found && files[found.path].includes(found.version))
      assert(files[found.path].startsWith(found.version, found.offset), 'the version is not at its offset');
  },
};
