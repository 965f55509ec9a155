import { blobSource } from './blob-source';
import type { ByteSource, SourceSpec } from './byte-source';
import { joinedSource } from './joined-source';
import { urlSource } from './url-source';

export async function openSource(spec: SourceSpec, signal?: AbortSignal): Promise<ByteSource> {
  switch (spec.kind) {
    case 'blob':
      return blobSource(spec.name, spec.blob);
    case 'url':
      return urlSource(spec.name, spec.url, signal);
    case 'joined':
      return joinedSource(spec.name, await Promise.all(spec.parts.map((part) => openSource(part, signal))));
  }
}

export function bytesSource(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    read: async (offset, length) => new Uint8Array(bytes.subarray(offset, offset + length)),
    async *scan(offset) {
      yield bytes.subarray(offset);
    },
  };
}
