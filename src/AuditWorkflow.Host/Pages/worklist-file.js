import { send } from './api.js';
import { badge, h, quiet, redraw } from './dom.js';
import { daysField, datesAndNote, findingFrom, missingField } from './finding-fields.js';
import { form, row, submit, valuesOf } from './forms.js';

/** One file to pull. Its element lives as long as the file is on the list, so a refresh never disturbs what is being typed. */
export function fileCard(path, file, memory, { onSaved, onPutOff }) {
  const badges = h('div'), saveButton = submit('Save');
  const putOff = h('button', { type: 'button', class: 'link', onclick: () => onPutOff(file.loanId) });

  async function save(typed) {
    const finding = findingFrom(file.loanId, typed);

    // On a slow connection, keys meant for the next file must not change this one's figure.
    showSaving(true);
    await send('POST', `${path}/findings`, finding).finally(() => showSaving(false));
    onSaved(finding);
  }

  function showSaving(saving) {
    entry.querySelectorAll('input').forEach(box => box.readOnly = saving);
    saveButton.textContent = saving ? 'Saving…' : 'Save';
  }

  const entry = form(save, row(daysField(), missingField(), saveButton, putOff), datesAndNote());
  restore(entry, memory.drafts.get(file.loanId) ?? {});
  entry.addEventListener('input', () => {
    const typed = Object.entries(valuesOf(entry)).filter(([, value]) => value !== '');
    if (typed.length) memory.drafts.set(file.loanId, Object.fromEntries(typed));
    else memory.drafts.delete(file.loanId);
    memory.save();
  });

  return {
    element: h('article', { class: 'card file', 'aria-label': `Loan ${file.loanId}` },
      h('header', null, h('h3', null, file.loanId), quiet(`Officer ${file.officer}`), badges), entry),
    focus: () => entry.elements.daysOverdue.focus(),
    update({ holdsUp, wanted }) {
      putOff.textContent = memory.putOff.has(file.loanId) ? 'Take up again' : 'Put off';
      redraw(badges,
        !wanted && badge('No longer on the list'),
        holdsUp && badge('Holds up the count', 'caution'),
        file.position === 0 && badge('Large or rescheduled'));
    },
  };
}

function restore(entry, draft) {
  for (const [name, value] of Object.entries(draft)) {
    const control = entry.elements[name];
    if (control.type === 'checkbox') control.checked = true;
    else control.value = value;
    control.closest('details')?.setAttribute('open', '');
  }
}
