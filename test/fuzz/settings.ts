export const [seconds = '60', folder] = process.argv.slice(2).filter((arg) => arg !== '--');
export const seed = Number(process.env.SEED ?? Date.now() % 1e6);

/** The names of the targets to run. By default, all. */
export const chosen = process.env.TARGETS?.split(',');
