import { field, input, select } from './forms.js';

const automatic = ['', 'Work it out'];

const encodings = [
  ['utf-8', 'Unicode (UTF-8)'], ['windows-1252', 'Western European'], ['windows-1250', 'Central European'], ['windows-1251', 'Cyrillic'],
  ['windows-1254', 'Turkish'], ['windows-1256', 'Arabic'],
];

export const fileInput = (name, attributes) => input(name, { type: 'file', accept: '.csv,.tsv,.txt,.xlsx,.xls', ...attributes });

/** What settles a file that could be read in two ways. */
export const readingOptions = () => [
  field('Dates', select('dateOrder', [automatic, ['day-first', 'Day first: 31/12/2026'], ['month-first', 'Month first: 12/31/2026']], '')),
  field('Decimals', select('decimalMark', [automatic, ['point', 'Point: 1,234.50'], ['comma', 'Comma: 1.234,50']], '')),
  field('Encoding', select('encoding', [automatic, ...encodings], ''), 'If the letters in names look wrong.'),
  field('Sheet', input('sheet'), 'Its name or number, in a workbook of several.'),
];

/** The form's files and options, without those left blank. */
export function uploadOf(form) {
  const body = new FormData();
  for (const [name, value] of new FormData(form)) {
    if (value instanceof File ? value.name : value) body.append(name, value);
  }
  return body;
}
