/** Input beyond these is refused, so that no file can exhaust the memory or the stack. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;
export const MAX_NESTING = 200;
/** Of nodes, with and without brackets together. One level of brackets takes up to ten. */
export const MAX_TREE_DEPTH = 2000;
export const MAX_CLASS_FILE_BYTES = 8 * 1024 * 1024;
export const MAX_MANIFEST_BYTES = 16 * 1024 * 1024;
export const MAX_NESTED_JAR_BYTES = 512 * 1024 * 1024;

/** The tokens directly in one bracket are read at once, at some hundred bytes each. An inner bracket counts as one. */
export const MAX_BRACKET_TOKENS = 2_000_000;

export const inMegabytes = (bytes: number): string => `${bytes / 1024 / 1024} MB`;

/** In milliseconds, and no more than a timer can hold. */
export const delayOf = (seconds: number): number => Math.min(seconds * 1000, 2 ** 31 - 1);
