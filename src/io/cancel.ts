// A cancelled job gets a signal, which ends the process without running any `finally`.

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const cleanUps = new Set<() => void>();

/** Calls `cleanUp` if the process is told to end during `work`. */
export async function cleaningUpOnCancel<T>(
  cleanUp: () => void,
  work: () => Promise<T>,
): Promise<T> {
  if (cleanUps.size === 0) SIGNALS.forEach((signal) => process.on(signal, cancel));
  cleanUps.add(cleanUp);
  try {
    return await work();
  } finally {
    cleanUps.delete(cleanUp);
    if (cleanUps.size === 0) stopListening();
  }
}

/** The newest clean-up runs first, so that git has ended before its folder is removed. */
function cancel(signal: NodeJS.Signals): void {
  [...cleanUps].reverse().forEach((cleanUp) => cleanUp());
  stopListening();
  process.kill(process.pid, signal);
}

function stopListening(): void {
  SIGNALS.forEach((signal) => process.off(signal, cancel));
}
