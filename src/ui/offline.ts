/** The copy waits, so that it does not compete with what the user came for. */
const DELAY_MS = 4000;

/** Keeps a copy of the app in the browser, where the origin allows a service worker. */
export function keepOfflineCopy(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // Without the copy the app works all the same, for as long as there is a network.
  setTimeout(() => navigator.serviceWorker.register('service-worker.js').catch(() => undefined), DELAY_MS);
}
