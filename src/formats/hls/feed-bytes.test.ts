import { expect, test } from 'vitest';
import { FeedBytes } from './feed-bytes';

function feedOf(cacheBytes, fetchAgain = (piece) => piece) {
  const bytes = new FeedBytes('feed', cacheBytes);
  for (const first of [0, 3, 6]) {
    const piece = Uint8Array.of(first, first + 1, first + 2);
    bytes.append(piece, async () => fetchAgain(piece));
  }
  return bytes;
}

test('a read spans segments and stops at the end', async () => {
  expect([...(await feedOf().read(2, 100))]).toEqual([2, 3, 4, 5, 6, 7, 8]);
});

test('offsets keep their meaning when the front is dropped, and what is gone says so', async () => {
  const bytes = feedOf();
  bytes.dropBefore(4);
  expect([bytes.heldBytes, ...(await bytes.read(3, 2))]).toEqual([6, 3, 4]);
  await expect(bytes.read(2, 2)).rejects.toThrow('left the history');
});

test('segments past the cache are fetched again, within the same bound', async () => {
  const bytes = feedOf(6);
  expect([...(await bytes.read(0, 9))]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  expect(bytes.heldBytes).toBe(6);
});

test('a segment that has changed on the server is refused', async () => {
  await expect(feedOf(3, (piece) => piece.slice(1)).read(0, 1)).rejects.toThrow('has changed');
});
