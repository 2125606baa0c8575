import { get } from './api.js';
import { h, note, quiet, redraw, waiting } from './dom.js';
import { explain, field, row } from './forms.js';
import { follow, paced } from './live.js';
import { capital, counted, day, finding, place } from './words.js';
import { fileCard } from './worklist-file.js';
import { memoryOf } from './worklist-memory.js';
import { sheetCard } from './worklist-sheet.js';

const FIRST_FILES = 15, MORE_FILES = 50;

export default function worklist(context) {
  const { audit } = context, path = `audits/${audit.id}`;
  if (audit.status === 'closed') return note('', 'This audit is closed, and takes no more findings.');

  const memory = memoryOf(audit.id), cards = new Map(), saved = new Set();
  const connection = h('div'), receipt = h('div', { class: 'receipt', role: 'status' });
  const standing = h('div', { 'aria-live': 'polite' }, waiting('Fetching the files to pull…'));
  const next = h('div'), later = h('div'), laterPart = h('section', { hidden: true }, h('h2', null, 'Put off'), later);
  const branches = h('select', { onchange: () => { memory.branch = branches.value; memory.save(); clear(); refresh(); } });
  const more = h('button', { class: 'more', hidden: true, onclick: () => { shown += MORE_FILES; refresh(); } }, 'Show more files');
  let work, failed = false, version, shown = FIRST_FILES;

  const refresh = paced(300, async () => {
    try {
      const asked = memory.branch;
      const answer = await get(`${path}/worklist`, { branch: asked, limit: shown + memory.putOff.size + memory.drafts.size });
      if (asked !== memory.branch) return;
      [work, failed, memory.branch] = [answer, false, answer.branch];
      show();
    } catch (failure) {
      failed = true;
      if (failure.status === 403 && memory.branch) { memory.branch = null; refresh(); }
      else redraw(standing, failure.status === 503 ? waiting(failure.message) : explain(failure));
    }
  });
  const sheet = sheetCard(path, refresh);

  function clear() {
    cards.forEach(one => one.element.remove());
    cards.clear();
    shown = FIRST_FILES;
    redraw(receipt);
  }

  function show() {
    showBranches(branches, work);
    sheet.show(work);
    more.hidden = !work.branches.some(one => one.branch === work.branch && one.filesLeft > work.files.length);
    const said = standingOf(work, audit.settings.asOf, loanId => cards.get(loanId)?.focus());
    if (said.textContent !== standing.textContent) redraw(standing, said);

    const files = new Map(work.files.filter(file => !saved.has(file.loanId)).map(file => [file.loanId, file]));
    for (const [loanId, file] of files) {
      if (!cards.has(loanId)) cards.set(loanId, fileCard(path, file, memory, { onSaved, onPutOff }));
    }
    for (const [loanId, one] of cards) {
      // A file that a colleague has recorded goes, unless something is typed in it.
      if (!files.has(loanId) && !memory.drafts.has(loanId)) { one.element.remove(); cards.delete(loanId); continue; }
      one.update({ wanted: files.has(loanId), holdsUp: work.strata.some(stratum => stratum.heldUpBy === loanId && stratum.waiting > 0) });
      const home = memory.putOff.has(loanId) ? later : next;
      if (one.element.parentNode !== home) home.append(one.element);
    }
    laterPart.hidden = !later.hasChildNodes();
  }

  function moveOnFrom(loanId) {
    const { element } = cards.get(loanId) ?? {};
    const following = element?.nextElementSibling ?? element?.previousElementSibling;
    [...cards.values()].find(one => one.element === following)?.focus();
  }

  function onSaved({ loanId, daysOverdue, dueDate }) {
    moveOnFrom(loanId);
    saved.add(loanId);
    memory.drafts.delete(loanId);
    memory.putOff.delete(loanId);
    memory.save();
    redraw(receipt, note('good', `Saved ${loanId}: ${dueDate ? `due ${day(dueDate)}` : finding(daysOverdue)}.`));
    show();
    refresh();
  }

  function onPutOff(loanId) {
    const takenUp = memory.putOff.delete(loanId);
    if (!takenUp) { moveOnFrom(loanId); memory.putOff.add(loanId); }
    memory.save();
    show();
    if (takenUp) cards.get(loanId).focus();
    refresh();
  }

  refresh();
  follow(context, connection, {
    progress: news => {
      if (failed || news.version !== version) refresh();
      version = news.version;
    },
    signal: signal => signal.branch == null && context.showStatus(signal.reason ? 'stopped' : 'sampling'),
  }, { level: 'portfolio' });
  return [connection, row(field('Branch', branches)), standing, receipt, next, more, laterPart, sheet.element];
}

// Options are changed in place, so an open list does not snap shut.
function showBranches(branches, work) {
  branches.length = work.branches.length;
  work.branches.forEach((one, i) => Object.assign(branches.options[i], {
    value: one.branch, text: `${one.branch} (${one.stopped ? 'stopped' : `${counted(one.filesLeft, 'file')} left`})`,
  }));
  branches.value = work.branch;
}

function standingOf(work, asOf, goTo) {
  const branch = work.branches.find(one => one.branch === work.branch);
  if (!branch) return note('caution', 'None of your branches is on this tape. Ask the audit’s lead to check them.');
  if (branch.stopped) {
    return h('div', { class: 'stop', role: 'alert' },
      h('strong', null, 'Stop sampling here'), `No more files are needed in branch ${work.branch}.`);
  }
  const stopped = work.strata.filter(stratum => stratum.stopped);
  return h('div', null,
    quiet(branch.filesLeft > 0
      ? `At least ${counted(branch.filesLeft, 'file')} to go in this branch, in any order. `
        + `Give the days overdue on ${day(asOf)}: 0 if none.`
      : 'No file is needed here for now. Findings in other branches may add some.'),
    stopped.length > 0 && note('good',
      h('strong', null, 'Stop sampling '), stopped.map(stratum => `officer ${stratum.officer}`).join(', '), '.'),
    work.strata.filter(stratum => !stratum.stopped && stratum.waiting > 0 && stratum.heldUpBy).map(stratum => note('caution',
      `${capital(place(stratum))}: file `, h('button', { class: 'link', onclick: () => goTo(stratum.heldUpBy) }, stratum.heldUpBy),
      ` holds up the count. ${counted(stratum.waiting, 'later file waits', 'later files wait')} for it.`)));
}
