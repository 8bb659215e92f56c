// Loaded ahead of a program: reports its peak memory and the size of the JavaScript that it loaded.
const { existsSync, readFileSync, statSync, writeFileSync } = require('node:fs');

process.on('exit', () => {
  // On Linux, maxRSS also counts the memory of the parent from which this process was forked.
  const peakKib = existsSync('/proc/self/status')
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
    : process.resourceUsage().maxRSS;
  const loaded = Object.keys(require.cache).filter((path) => path !== __filename);
  const loadedBytes = loaded.reduce((sum, path) => sum + statSync(path).size, 0);
  writeFileSync(process.env.BENCH_REPORT, JSON.stringify({ peakKib, loadedBytes }));
});
