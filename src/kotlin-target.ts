/** The Kotlin that `--compile` runs. */
export const KOTLIN_VERSION = '2.4.20';
