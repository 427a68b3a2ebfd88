/** Input beyond these is refused, so that no file can exhaust the memory or the stack. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;
export const MAX_NESTING = 200;
export const MAX_CLASS_FILE_BYTES = 8 * 1024 * 1024;
export const MAX_MANIFEST_BYTES = 16 * 1024 * 1024;
export const MAX_NESTED_JAR_BYTES = 512 * 1024 * 1024;

/** Ohm needs some kilobytes for each token that it reads at once. Brackets count as one token. */
export const MAX_STATEMENT_TOKENS = 100_000;

export const inMegabytes = (bytes: number): string => `${bytes / 1024 / 1024} MB`;
