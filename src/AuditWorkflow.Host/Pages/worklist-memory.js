import { session } from './api.js';

/** What this user has typed and put off in one audit, kept on the device so that it outlives a reload or a lost connection. */
export function memoryOf(auditId) {
  const key = `worklist ${session.user.id} ${auditId}`;
  const kept = read(key);
  const drafts = new Map(kept.drafts), putOff = new Set(kept.putOff);
  const memory = {
    drafts,
    putOff,
    branch: kept.branch,
    save() {
      try {
        localStorage.setItem(key, JSON.stringify({ drafts: [...drafts], putOff: [...putOff], branch: memory.branch }));
      } catch {
        // With storage full or forbidden, the page still remembers for as long as it is open.
      }
    },
  };
  return memory;
}

function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key)) ?? {};
  } catch {
    return {};
  }
}
