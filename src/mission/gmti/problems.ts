import { LIMITS } from '../../formats/limits';
import type { Problem } from '../../formats/problem';

export const NO_DATE: Problem = {
  code: 'gmti-no-date',
  severity: 'violation',
  cause: 'No Mission Segment gives the date, so only the time of day is known.',
  action: 'Give the date of the mission to place it on the calendar.',
  requirement: 'AEDP-4607 3.3',
};

export const BAD_DATE: Problem = {
  code: 'gmti-bad-date',
  severity: 'violation',
  cause: 'The reference date of a Mission Segment is not a date.',
  action: 'That date was ignored.',
  requirement: 'AEDP-4607 3.3.5',
};

export const MIDNIGHT_RESET: Problem = {
  code: 'gmti-midnight-reset',
  severity: 'note',
  cause: 'The time went back to zero at midnight before any Mission Segment gave a new date.',
  action: 'What follows is placed on the next day.',
};

export const NO_POSITION: Problem = {
  code: 'gmti-no-position',
  severity: 'warning',
  cause: 'A target report has no position, or one that is off the earth.',
  action: 'It is not drawn. Its other fields are in the exports.',
};

export const TOO_MANY_REPORTS: Problem = {
  code: 'gmti-too-many-reports',
  severity: 'violation',
  cause: `The file is over the limit of ${LIMITS.gmtiReports / 1e6} million GMTI reports or segments.`,
  action: 'Reading stopped there. Split the file.',
};

export const listIsFull = (title: string, most: number): Problem => ({
  code: 'gmti-long-list',
  severity: 'note',
  subject: title,
  cause: `There are more than ${most.toLocaleString('en')} different ${title} segments.`,
  action: 'The rest are not listed. The JSON Lines export has them all.',
});
