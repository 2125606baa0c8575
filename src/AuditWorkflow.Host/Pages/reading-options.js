import { field, input, select } from './forms.js';

const automatic = ['', 'Work it out'];

export const fileInput = (name, attributes) => input(name, { type: 'file', accept: '.csv,.tsv,.txt,.xlsx,.xls', ...attributes });

/** What settles a file that could be read in two ways. */
export const readingOptions = () => [
  field('Dates', select('dateOrder', [automatic, ['day-first', 'Day first: 31/12/2026'], ['month-first', 'Month first: 12/31/2026']], '')),
  field('Decimals', select('decimalMark', [automatic, ['point', 'Point: 1,234.50'], ['comma', 'Comma: 1.234,50']], '')),
  field('Letters', select('encoding', [automatic, ['windows-1252', 'Western European'], ['windows-1251', 'Cyrillic']], '')),
  field('Sheet', input('sheet'), 'Its name, in a workbook of several.'),
];

/** The form's files and options, without those left blank. */
export function uploadOf(form) {
  const body = new FormData();
  for (const [name, value] of new FormData(form)) {
    if (value instanceof File ? value.name : value) body.append(name, value);
  }
  return body;
}
