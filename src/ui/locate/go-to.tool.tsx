import { MapPinSearch } from 'lucide-react';
import { Button } from '../kit/button';
import { useShortcut } from '../kit/shortcuts';
import { Tooltip } from '../kit/tooltip';
import type { Slot } from '../slots';
import { askWhenSeen, KEYS, pinCursor, startGoTo } from './actions';

const group = 'Places';

/** The keys are bound here because the header is always on the screen, and a tab is not. */
function GoToButton() {
  useShortcut({ keys: KEYS.goTo, label: 'Go to a place', group }, startGoTo);
  useShortcut(
    { keys: KEYS.pin, label: 'Position under the pointer, or of the frame centre', group },
    pinCursor,
  );
  useShortcut({ keys: KEYS.pickPlace, label: 'When was a place seen?', group }, () => askWhenSeen('point'));
  useShortcut({ keys: KEYS.drawArea, label: 'When was an area seen?', group }, () => askWhenSeen('area'));
  return (
    <Tooltip content="Go to a place, and find when it was seen" keys={KEYS.goTo}>
      <Button variant="quiet" icon={MapPinSearch} onClick={startGoTo}>
        Place
      </Button>
    </Tooltip>
  );
}

export default { id: 'go-to', label: 'Go to a place', order: 10, Component: GoToButton } satisfies Slot;
