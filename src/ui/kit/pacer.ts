const BUSY_MILLISECONDS = 12;

/** Unlike a timer, this is not slowed down in a hidden tab. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** For long work to await between its steps: it lets the page run now and then, and throws once cancelled. */
export function createPacer(signal?: AbortSignal): () => Promise<void> {
  let rested = performance.now();
  return async () => {
    if (performance.now() - rested > BUSY_MILLISECONDS) {
      await nextTask();
      rested = performance.now();
    }
    signal?.throwIfAborted();
  };
}
