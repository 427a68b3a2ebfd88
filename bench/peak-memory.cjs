// Preloaded into a measured run: reports the peak memory of the whole process on descriptor 3.
const { writeSync } = module.require('node:fs');
const { isMainThread } = module.require('node:worker_threads');

if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
