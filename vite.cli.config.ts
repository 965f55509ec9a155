import { resolve } from 'node:path';
import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  resolve: { alias: { rfc4648: resolve('scripts/native-base64.ts') } },
  ssr: { noExternal: true, external: ['open'] },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'groundtrack.js' } },
  },
});
