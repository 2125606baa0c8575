import { address, send } from './api.js';
import { card, h, note, quiet } from './dom.js';
import { daysField, datesAndNote, findingFrom, missingField } from './finding-fields.js';
import { field, fields, form, input, row, submit } from './forms.js';
import { when } from './words.js';

export default function report({ audit, reload }) {
  const path = `audits/${audit.id}`, lead = audit.role === 'lead', closed = audit.status === 'closed';

  async function correct(typed, element) {
    await send('POST', `${path}/corrections`, { ...findingFrom(typed.loanId.trim(), typed), reason: typed.reason });
    element.reset();
    return note('good', `Corrected ${typed.loanId}.`);
  }

  async function close() {
    await send('POST', `${path}/close`);
    reload();
  }

  return [
    card('Report and evidence',
      quiet(closed
        ? `The audit was closed on ${when(audit.closedAt)}, so these are final.`
        : 'The audit is open, so these show it as it stands now.'),
      row(
        h('a', { class: 'button primary', href: address(`${path}/report`), target: '_blank' }, 'Open the report'),
        h('a', { class: 'button', href: address(`${path}/report`, { format: 'xlsx' }) }, 'Its tables, for Excel'),
        lead && h('a', { class: 'button', href: address(`${path}/bundle`) }, 'Evidence bundle')),
      lead && quiet('A third party can check the bundle with ', h('code', null, 'audit-workflow verify'),
        closed ? '.' : '. It holds the seed and the pull order, so keep it from the lender until the close.')),
    lead && !closed && [
      card('Correct a finding', form(correct,
        quiet('The earlier finding stays in the log, and the report shows both, with your name and reason.'),
        fields(
          field('Loan id', input('loanId', { required: true })), daysField(), missingField(),
          field('Reason', input('reason', { required: true }))),
        datesAndNote(),
        row(submit('Save correction')))),
      card('Close the audit', form(close,
        audit.status !== 'stopped' && note('caution', 'Sampling has not stopped. If you close now, the report will say so.'),
        field('I understand that a closed audit takes no more findings or corrections',
          input('sure', { type: 'checkbox', required: true })),
        row(submit('Close the audit')))),
    ],
  ];
}
