import * as v from 'valibot';
import { afterEach, expect, test, vi } from 'vitest';
import { createPreferences } from './preferences';

const FIELDS = { size: v.fallback(v.number(), 1), name: v.fallback(v.string(), 'none') };

function storageHolding(text: string) {
  const stored = new Map([['groundtrack.test', text]]);
  vi.stubGlobal('localStorage', { getItem: stored.get.bind(stored), setItem: stored.set.bind(stored) });
  return stored;
}

afterEach(() => vi.unstubAllGlobals());

test('a bad value costs only itself', () => {
  storageHolding('{"size":"large","name":"kept"}');
  expect(createPreferences('test', FIELDS).getState()).toEqual({ size: 1, name: 'kept' });
});

test.each(['{"size', 'null', '7', '[]'])('%s gives the defaults', (text) => {
  storageHolding(text);
  expect(createPreferences('test', FIELDS).getState()).toEqual({ size: 1, name: 'none' });
});

test('a change leaves what another tab or another release has stored', () => {
  const stored = storageHolding('{"later":true}');
  const [here, there] = [createPreferences('test', FIELDS), createPreferences('test', FIELDS)];
  there.setState({ name: 'theirs' });
  here.setState({ size: 2 });
  expect(JSON.parse(stored.get('groundtrack.test'))).toEqual({ later: true, size: 2, name: 'theirs' });
});

test('a choice holds though storage is blocked', () => {
  vi.stubGlobal('localStorage', undefined);
  const store = createPreferences('test', FIELDS);
  store.setState({ size: 2 });
  expect(store.getState().size).toBe(2);
});
