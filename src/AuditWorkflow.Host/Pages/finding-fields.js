import { h } from './dom.js';
import { field, fields, input, numberOrNull } from './forms.js';

export const daysField = () =>
  field('Days overdue', input('daysOverdue', { type: 'number', min: 0, inputmode: 'numeric', enterkeyhint: 'send' }));

export const missingField = () => field('File missing', input('missing', { type: 'checkbox' }));

export const datesAndNote = () => h('details', null, h('summary', null, 'Dates instead, or a note'), fields(
  field('Due date', input('dueDate', { type: 'date' }), 'Of the oldest instalment unpaid on the audit’s date; if none, the latest.'),
  field('Paid date', input('paidDate', { type: 'date' }), 'Blank if it is still unpaid.'),
  field('Note', input('note', { maxlength: 2000 }))));

/** A blank stays null: it never means "current". */
export const findingFrom = (loanId, typed) => ({
  loanId,
  daysOverdue: numberOrNull(typed.daysOverdue),
  dueDate: typed.dueDate || null,
  paidDate: typed.paidDate || null,
  missing: 'missing' in typed,
  note: typed.note || null,
});
