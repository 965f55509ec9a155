import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { thirdPartyNotices } from './scripts/notices-plugin.ts';
import { offlineCopy } from './scripts/offline-plugin.ts';

export default defineConfig({
  base: './',
  plugins: [react(), thirdPartyNotices(), offlineCopy()],
  resolve: { alias: { rfc4648: resolve('scripts/native-base64.ts') } },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    target: 'es2023',
    // Inlined assets would need `data:` in the Content-Security-Policy.
    assetsInlineLimit: 0,
    // The map, the geoid and the basemap are large, and load only on need.
    chunkSizeWarningLimit: 3000,
    reportCompressedSize: false,
  },
  test: {
    include: ['{src,synthetic}/**/*.test.{ts,tsx}'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
