import { chunksOf, type Content } from '../../export/chunks';
import { createPacer } from '../kit/pacer';

export interface SaveOptions {
  signal?: AbortSignal;
  onProgress?: (bytesWritten: number) => void;
  /** A guess. It decides whether the file is worth asking for a place on disk. */
  expectedBytes?: number;
}

declare global {
  interface Window {
    showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  }
}

/** A download waits in the browser's blob storage, which spills to disk but is not without limit. */
const LARGEST_EASY_DOWNLOAD = 500 * 1024 ** 2;
const BLOB_PART_BYTES = 8 * 1024 ** 2;
/** The browser gives no sign of having started to read a download. */
const KEEP_URL_MILLISECONDS = 60_000;

/** Such as `flight-frame.png` for the recording `flight.ts` and the ending `-frame.png`. */
export function fileNameFor(recordingName: string, ending: string): string {
  const stem = recordingName.replace(/\.\w{1,5}$/, '').replace(/[\\/:*?"<>|\p{Cc}]+/gu, '_');
  return (stem.slice(0, 120) || 'groundtrack') + ending;
}

/**
 * Saves a file without holding it in the page's memory, and keeps the page responsive meanwhile.
 * Rejects with an AbortError if the user cancels.
 */
export async function saveFile(
  name: string,
  content: Blob | Content,
  options: SaveOptions = {},
): Promise<void> {
  if (content instanceof Blob) return download(name, content);
  const { signal, onProgress, expectedBytes = 0 } = options;
  const place =
    expectedBytes > LARGEST_EASY_DOWNLOAD && (await window.showSaveFilePicker?.({ suggestedName: name }));
  const writer = (place ? await place.createWritable() : downloadStream(name)).getWriter();
  try {
    let written = 0;
    const pace = createPacer(signal);
    for await (const chunk of chunksOf(content)) {
      written += chunk.length;
      await writer.write(chunk);
      onProgress?.(written);
      await pace();
    }
    signal?.throwIfAborted();
    await writer.close();
  } catch (error) {
    await writer.abort();
    throw error;
  }
}

function downloadStream(name: string): WritableStream<Uint8Array<ArrayBuffer>> {
  const parts: Blob[] = [];
  let pending: Uint8Array<ArrayBuffer>[] = [];
  let pendingBytes = 0;
  return new WritableStream({
    write(chunk) {
      pending.push(chunk);
      pendingBytes += chunk.length;
      if (pendingBytes < BLOB_PART_BYTES) return;
      parts.push(new Blob(pending));
      [pending, pendingBytes] = [[], 0];
    },
    close: () => download(name, new Blob([...parts, ...pending], { type: 'application/octet-stream' })),
  });
}

function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MILLISECONDS);
}
