import { expect, it } from 'vitest';
import { markingText } from './marking';
import { markingOfMarks } from './markup-marking';

it.each([
  [['UNCLASSIFIED', 'SECRET//NOFORN', 'CONFIDENTIAL//ORCON'], 'SECRET//NOFORN//ORCON'],
  [['SECRET//REL TO USA, GBR', 'RESTRICTED//REL TO GBR, NOR'], 'SECRET//REL TO GBR'],
  [[' top secret // si '], 'TOP SECRET//SI'],
  [['UNCLASSIFIED', 'GEHEIM'], 'GEHEIM'],
  [['SECRET (PARTLY UNMARKED)'], 'SECRET (PARTLY UNMARKED)'],
  [['UNMARKED', null, 'RESTRICTED'], 'RESTRICTED'],
  [['UNMARKED', undefined], 'UNMARKED'],
])('marks made under %j are %s together', (banners, expected) => {
  expect(markingText(markingOfMarks(banners.map((marking) => ({ marking }))))).toBe(expected);
});
