// Code that Kotlin inlines gets line numbers beyond the end of its file. The class's source map (JSR 45) has the real ones.
import type { Frame } from './events.js';

/** The frames that one stands for: the line in the inline function, and then that of its call. */
export function expandInlined(frame: Frame, classFile: Buffer | undefined): Frame[] {
  const start = classFile?.indexOf('SMAP\n') ?? -1;
  const map =
    classFile && start >= 2 ? classFile.toString('utf8', start, start + classFile.readUInt16BE(start - 2)) : '';
  const frames = map.split(/^\*S /m).flatMap((stratum) => {
    const files = [...stratum.matchAll(/^\+ (\d+) (.*)\n(.*)/gm)];
    const ranges = [...stratum.matchAll(/^(\d+)#(\d+)(?:,(\d+))?:(\d+)(?:,(\d+))?$/gm)];
    return ranges.flatMap(([, from, fileNumber, lines = 1, to, step = 1]): Frame[] => {
      const [, , file, className] = files.find(([, number]) => number === fileNumber) ?? [];
      const index = Math.floor((frame.line - Number(to)) / Number(step));
      const isInRange = index >= 0 && index < Number(lines);
      return file && className && isInRange
        ? [{ className: className.replaceAll('/', '.'), file, line: Number(from) + index }]
        : [];
    });
  });
  return frames.length > 0 ? frames : [frame];
}
