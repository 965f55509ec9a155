import type { Slot } from '../slots';

/** The slots that have something to show. Each may run a hook, so `slots` must be the same list at every render. */
export function useAvailableSlots<T extends Pick<Slot, 'useAvailable'>>(slots: readonly T[]): T[] {
  return slots.filter((slot) => slot.useAvailable?.() ?? true);
}
