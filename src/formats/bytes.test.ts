import { describe, expect, it } from 'vitest';
import { ByteBuffer, fromHex, readUint, toHex } from './bytes';
import { crc32 } from './crc32';

describe('bytes', () => {
  it('reads hexadecimal however it is spaced', () => {
    expect(toHex(fromHex('06.0e 2B34'))).toBe('060E2B34');
  });

  it('reads integers wider than 32 bits', () => {
    expect(readUint(fromHex('000459F4A6AA4AA8'), 0, 8)).toBe(1224807209913000);
  });

  it('keeps what a buffer holds when it grows or is consumed', () => {
    const buffer = new ByteBuffer(2);
    buffer.append(fromHex('0102'));
    buffer.append(fromHex('FF030405FF'), 1, 4);
    buffer.consume(1);
    expect(toHex(buffer.view())).toBe('02030405');
  });

  it('gives the published check value of CRC-32/MPEG-2', () => {
    expect(crc32(new TextEncoder().encode('123456789'))).toBe(0x0376e6e7);
  });
});
