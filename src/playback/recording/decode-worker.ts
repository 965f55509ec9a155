import { expose, type Remote, transfer, wrap } from 'comlink';
import type { DecodeService } from '../../workers/decode/decode-service';
import type { DecodeHost } from '../../workers/decode/protocol';

export interface DecodeWorker {
  service: Remote<DecodeService>;
  close(): void;
}

export function startDecodeWorker(host: DecodeHost, onCrash: () => void): DecodeWorker {
  const worker = new Worker(new URL('../../workers/decode.worker.ts', import.meta.url), { type: 'module' });
  const { port1, port2 } = new MessageChannel();
  const read: DecodeHost['read'] = async (offset, length) => {
    const bytes = await host.read(offset, length);
    return transfer(bytes, [bytes.buffer]);
  };
  expose({ ...host, read }, port1);
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    onCrash();
  });
  const service = wrap<DecodeService>(worker);
  void service.connect(transfer(port2, [port2]));
  return {
    service,
    close() {
      worker.terminate();
      port1.close();
    },
  };
}
