import { useEffect, useState } from 'react';

/**
 * Code that loads on need, or null until it has. A failure goes to the nearest error boundary. `lazy` is simpler,
 * but React holds what it loads back for up to 300 ms, which the first picture should not wait for.
 */
export function useLoaded<Module>(load: () => Promise<Module>): Module | null {
  const [result, setResult] = useState<{ module: Module } | { error: unknown } | null>(null);
  useEffect(() => {
    load().then(
      (module) => setResult({ module }),
      (error: unknown) => setResult({ error }),
    );
  }, [load]);
  if (result && 'error' in result) throw result.error;
  return result && result.module;
}
