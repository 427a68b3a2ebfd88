// Preloaded into a measured run. It writes the peak memory of the run and of its JVM, in KB, to descriptor 3.
const { readFileSync, writeSync } = module.require('node:fs');

let ofChildren = 0;

// Only Linux tells a child's peak, and only while the child lives.
function sample() {
  try {
    for (const child of readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').match(/\d+/g) ?? [])
      ofChildren = Math.max(
        ofChildren,
        Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child}/status`, 'utf8'))[1]),
      );
  } catch {
    // The child has just ended.
  }
}

if (module.require('node:worker_threads').isMainThread) {
  setInterval(sample, 100).unref();
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS + ofChildren)));
}
