import { expect, it } from 'vitest';
import { bytesSource } from '../formats/source/open-source';
import { fingerprintOf } from './fingerprint';

it('names content by its size and the published CRC of its ends, whatever the file is called', async () => {
  const content = new TextEncoder().encode('123456789');
  expect(await fingerprintOf(bytesSource('any.ts', content))).toBe('9-0376e6e7-0376e6e7');
});
