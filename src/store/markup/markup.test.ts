import { beforeEach, describe, expect, it } from 'vitest';
import { markingOf } from '../../mission/marking';
import { Mission } from '../../mission/mission';
import { setSourceMarking, useSourceMarkings } from '../markings';
import { addMark, editMark, redoMarkup, removeMark, timeOfMark, undoMarkup, useMarkup } from './markup';

const marks = () => useMarkup.getState().marks;
const names = () => marks().map(({ name }) => name);

beforeEach(() => {
  useMarkup.setState(useMarkup.getInitialState());
  addMark('point', [[1, 2]]);
  addMark('point', [[3, 4]]);
});

describe('markup', () => {
  it('numbers a new mark past those that there are', () => {
    removeMark(marks()[0].id);
    addMark('point', [[5, 6]]);
    expect(names()).toEqual(['Point 2', 'Point 3']);
  });

  it('undoes and redoes a removal', () => {
    removeMark(marks()[0].id);
    undoMarkup();
    expect(names()).toEqual(['Point 1', 'Point 2']);
    redoMarkup();
    expect(names()).toEqual(['Point 2']);
  });

  it('undoes what was typed into one field as one step', () => {
    for (const change of [{ name: 'G' }, { name: 'Gate' }, { note: 'o' }, { note: 'open' }])
      editMark(marks()[0].id, change);
    undoMarkup();
    expect(marks()[0]).toMatchObject({ name: 'Gate', note: '' });
    undoMarkup();
    expect(names()).toEqual(['Point 1', 'Point 2']);
  });

  it('keeps the marking of what was open when a mark was made, for as long as the mark is there', () => {
    setSourceMarking('GMTI', { marking: markingOf(4) });
    addMark('point', [[5, 6]]);
    setSourceMarking('GMTI', null);
    expect(useSourceMarkings.getState().Markup.marking.classification).toBe('SECRET');
    undoMarkup();
    expect(useSourceMarkings.getState()).toEqual({});
  });

  it('has nothing to redo after a new change', () => {
    undoMarkup();
    addMark('bookmark', []);
    redoMarkup();
    expect(names()).toEqual(['Point 1', 'Bookmark 1']);
  });
});

it('places a mark from another recording by UTC, if that falls in this one', () => {
  const mission = Mission.bareClock(Date.parse('2024-05-14T17:30:00Z') * 1000, 60);
  expect(timeOfMark({ time: null, utc: '2024-05-14T17:30:06.5Z' }, mission)).toBe(6.5);
  expect(timeOfMark({ time: null, utc: '2024-05-14T17:32:00Z' }, mission)).toBeNull();
});
