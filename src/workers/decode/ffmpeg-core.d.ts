declare module '@ffmpeg/core' {
  export interface FfmpegCore {
    /** Runs the command line, and returns its exit status. */
    exec(...args: string[]): number;
    setLogger(log: (line: { message: string }) => void): void;
    FS: {
      writeFile(path: string, bytes: Uint8Array, options: { canOwn: boolean }): void;
      unlink(path: string): void;
      makedev(major: number, minor: number): number;
      mkdev(path: string, device: number): void;
      registerDevice(
        device: number,
        operations: { write(stream: unknown, heap: Int8Array, offset: number, length: number): number },
      ): void;
    };
  }

  export default function createCore(options: {
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
  }): Promise<FfmpegCore>;
}
