import { useEffect, useRef, useState } from 'react';
import type { Selection } from '../../export/selection';
import { messageOf } from '../../formats/problem';
import type { Mission } from '../../mission/mission';
import type { Product } from './products';
import { saveFile } from './save-file';

/** Runs one export at a time. It is cancelled when the component goes, or the mission does. */
export function useSaving(mission: Mission, onSaved: () => void) {
  const [bytesWritten, setBytesWritten] = useState<number | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), [mission]);

  async function save(product: Product, name: string, selection: Selection): Promise<void> {
    const { signal } = (running.current = new AbortController());
    setFailure(null);
    setBytesWritten(0);
    try {
      const { content, expectedBytes } = await product.make(mission, selection);
      await saveFile(name, content, { signal, expectedBytes, onProgress: setBytesWritten });
      onSaved();
    } catch (error) {
      const cancelled = error instanceof DOMException && error.name === 'AbortError';
      if (!cancelled) setFailure(`${name} was not saved. ${messageOf(error)}`);
    } finally {
      setBytesWritten(null);
    }
  }

  return { save, bytesWritten, failure };
}
