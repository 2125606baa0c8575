import { get, send } from './api.js';
import { card, h, statusBadge, table } from './dom.js';
import { field, fields, form, input, submit } from './forms.js';
import { capital, count, day } from './words.js';

export default async function audits() {
  const open = async settings => {
    location.hash = `#/audits/${(await send('POST', 'audits', settings)).id}/setup`;
  };
  return [
    h('h1', null, 'Audits'),
    card(null, table([
      ['Audit', audit => h('a', { href: `#/audits/${audit.id}` }, audit.name)],
      ['As of', audit => day(audit.settings.asOf), 'wide-only'],
      ['Status', audit => statusBadge(audit.status)],
      ['Your role', audit => capital(audit.role ?? 'none')],
      ['Loans', audit => audit.tape && count(audit.tape.loans), 'number wide-only'],
    ], (await get('audits')).items, 'You are not in any audit yet. Open one below, or ask a lead to add you.')),
    card('Open a new audit', form(open,
      fields(
        field('Name', input('name', { required: true })),
        field('As of', input('asOf', { type: 'date', required: true }), 'The day that the tape describes. It cannot be changed later.')),
      submit('Open audit'))),
  ];
}
