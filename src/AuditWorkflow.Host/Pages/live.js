import { address, get } from './api.js';
import { note, redraw } from './dom.js';

/**
 * Follows an audit's events until the page is left, and says in status when the connection is down.
 * @param {Record<string, (data: any) => void>} listeners By event type.
 */
export function follow({ audit, leaving }, status, listeners, parameters) {
  if (leaving.aborted) return;
  const source = new EventSource(address(`audits/${audit.id}/live`, parameters));
  leaving.addEventListener('abort', () => source.close());
  source.onopen = () => redraw(status);
  source.onerror = () => {
    redraw(status, note('caution', 'The connection is down, so this page may be out of date. Trying again…'));

    // A browser reconnects after a dropped connection, but not after a refusal. Asking for the audit finds out an ended session.
    if (source.readyState === EventSource.CLOSED) {
      get(`audits/${audit.id}`).catch(() => {});
      setTimeout(() => follow({ audit, leaving }, status, listeners, parameters), 3000);
    }
  };
  for (const [type, listener] of Object.entries(listeners)) source.addEventListener(type, event => listener(JSON.parse(event.data)));
}

/** Runs work when asked, but one run at a time and with a pause between runs. An ask during a run earns one more. */
export function paced(pause, work) {
  let running = false, asked = false;
  return async () => {
    asked = true;
    if (running) return;
    running = true;
    try {
      while (asked) {
        asked = false;
        await work();
        await new Promise(resolve => setTimeout(resolve, pause));
      }
    } finally {
      running = false;
    }
  };
}
