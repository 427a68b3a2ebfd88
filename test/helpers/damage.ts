import fc from 'fast-check';

/** One of these files, with a few short stretches replaced by pieces. */
export const damaged = (texts, pieces) =>
  fc
    .tuple(
      fc.constantFrom(...Object.keys(texts)),
      fc.array(fc.tuple(fc.nat(600), fc.nat(4), fc.constantFrom(...pieces)), { maxLength: 4 }),
    )
    .map(([path, edits]) => ({
      [path]: edits.reduce((rest, [place, length, put]) => {
        const at = place % rest.length;
        return rest.slice(0, at) + put + rest.slice(at + length);
      }, texts[path]),
    }));
