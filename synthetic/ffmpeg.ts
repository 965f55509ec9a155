import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

interface Core {
  exec(...args: string[]): number;
  setLogger(log: (line: { message: string }) => void): void;
  FS: {
    writeFile(path: string, bytes: Uint8Array): void;
    readFile(path: string): Uint8Array<ArrayBuffer>;
  };
}

type CreateCore = (options: {
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
}) => Promise<Core>;

const require = createRequire(import.meta.url);
let compiled: Promise<WebAssembly.Module> | undefined;

async function createCore(): Promise<Core> {
  // The build is made for a Web Worker, and reads its own address on starting.
  Object.assign(globalThis, { self: globalThis.self ?? { location: { href: import.meta.url } } });
  compiled ??= readFile(require.resolve('@ffmpeg/core/wasm')).then((bytes) => WebAssembly.compile(bytes));
  const module = await compiled;
  const create: CreateCore = require('@ffmpeg/core');
  return create({
    instantiateWasm: (imports, done) => void WebAssembly.instantiate(module, imports).then(done),
  });
}

/** Runs the WebAssembly build of FFmpeg on files in memory, and gives the one output that `args` describe. */
export async function runFfmpeg(
  args: readonly string[],
  files: Record<string, Uint8Array>,
): Promise<Uint8Array<ArrayBuffer>> {
  const core = await createCore();
  const log: string[] = [];
  core.setLogger(({ message }) => log.push(message));
  for (const [path, bytes] of Object.entries(files)) core.FS.writeFile(path, bytes);
  const status = core.exec('-v', 'error', ...args, 'output');
  if (status !== 0) throw new Error(`ffmpeg ${args.join(' ')} failed:\n${log.join('\n')}`);
  return core.FS.readFile('output');
}
