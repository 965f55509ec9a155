import { beforeEach, expect, test } from 'vitest';
import { notify, useNotices } from './notices';

const messages = () => useNotices.getState().notices.map(({ message }) => message);

beforeEach(() => useNotices.setState({ notices: [] }));

test('a notice replaces one with the same words', () => {
  for (const message of ['a', 'b', 'a']) notify('info', message);
  expect(messages()).toEqual(['b', 'a']);
});

test('small news does not push an error off the screen', () => {
  notify('error', 'not saved');
  for (const message of 'abcdef') notify('info', message);
  expect(messages()).toEqual(['not saved', 'c', 'd', 'e', 'f']);
});
