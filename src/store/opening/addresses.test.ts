import { describe, expect, it } from 'vitest';
import { resolveAddress, specOfUrl } from './addresses';

const PAGE = 'https://fmv.example/app/?src=x';

describe('addresses', () => {
  it.each([
    ['flight.ts', 'https://fmv.example/app/flight.ts'],
    ['demo/flight.ts', 'https://fmv.example/app/demo/flight.ts'],
    ['  "http://a.example/b c.ts" ', 'http://a.example/b%20c.ts'],
    ['a.example/live.m3u8', 'https://a.example/live.m3u8'],
    ['localhost:8080/a.ts', 'https://localhost:8080/a.ts'],
  ])('resolves %s', (typed, url) => {
    expect(resolveAddress(typed, PAGE)).toBe(url);
  });

  it.each([
    ['udp://239.1.1.1:5000', /groundtrack stream/],
    ['C:\\flights\\a.ts', /Drop the file/],
    ['javascript:alert(1)', /cannot open/],
    ['http://', /not an address/],
  ])('refuses %s', (typed, words) => {
    expect(() => resolveAddress(typed, PAGE)).toThrow(words);
  });

  it('names a source after its file', () => {
    expect(specOfUrl('https://a.example/Day%20Flight.ts?token=1').name).toBe('Day Flight.ts');
    expect(specOfUrl('https://a.example/100%.ts').name).toBe('100%.ts');
  });
});
