import { send } from './api.js';
import { figures, h, longTable, note, quiet, redraw, waiting } from './dom.js';
import { field, fields, form, input, row, select, submit } from './forms.js';
import { fileInput, readingOptions, uploadOf } from './reading-options.js';
import { amount, count, percent } from './words.js';

const tapeFields = [
  ['loan_id', 'Loan id'], ['branch', 'Branch'], ['officer', 'Officer'], ['balance', 'Balance'], ['days_overdue', 'Days overdue'],
  ['rescheduled', 'Rescheduled'], ['due_date', 'Due date'], ['paid_date', 'Paid date'],
];

/** @param {(summary: object) => void} onRead */
export function tapeStep(path, stored, onRead) {
  const mapping = h('div'), result = h('div', null, stored && summaryOf(stored));

  async function upload(_, element) {
    const body = uploadOf(element);
    for (const choice of mapping.querySelectorAll('select')) {
      if (choice.value) body.append('map', `${choice.dataset.field}=${choice.value}`);
    }
    redraw(result, waiting('Reading the tape…'));
    try {
      stored = await send('PUT', `${path}/tape`, body);
      redraw(mapping, columnChoices(stored));
      onRead(stored);
    } catch (refusal) {
      if (refusal.problem?.headers?.length) redraw(mapping, columnChoices(refusal.problem));
      throw refusal;
    } finally {
      redraw(result, stored && summaryOf(stored));
    }
  }

  return [
    form(upload,
      fields(field('Tape', fileInput('file', { required: true, onchange: () => redraw(mapping) }), 'The lender’s export of its loans, as Excel or CSV.')),
      mapping,
      h('details', null, h('summary', null, 'Reading options and checks'), fields(
        readingOptions(),
        field('Arrears file', fileInput('arrears'), 'If days overdue are in a second file.'),
        field('Expected total balance', input('controlTotal', { type: 'number', step: 'any' })),
        field('Expected number of loans', input('controlCount', { type: 'number', min: 0 })))),
      row(submit('Read the tape'))),
    result,
  ];
}

const columnChoices = ({ headers, columns }) => [
  h('h3', null, 'Which column is which'),
  quiet('If one is wrong, change it and read the tape again.'),
  fields(tapeFields.map(([name, label]) => field(`${label} column`,
    select(null, [['', 'None found'], ...headers.filter(Boolean).map(header => [header, header])], columns?.[name] ?? '', { 'data-field': name })))),
];

function listing(title, columns, items) {
  const list = longTable(title, 50);
  list.show(columns, items);
  return items.length > 0 && h('details', null, h('summary', null, `${title} (${count(items.length)})`), list.element);
}

export const summaryOf = summary => [
  figures([
    ['Loans', count(summary.loans)], ['Balance', amount(summary.balance)], ['At risk in the MIS', percent(summary.misPar)],
    ['Branches', count(summary.branches)], ['Officers', count(summary.officers)],
  ]),
  summary.warnings.map(warning => note('caution', warning)),
  h('ul', null, summary.assumptions.map(assumption => h('li', null, assumption))),
  listing('Columns used', [['Field', ([name]) => name], ['Column', ([, header]) => header]], Object.entries(summary.columns)),
  listing('Loans set aside', [['Row', loan => loan.row], ['Loan', loan => loan.loanId], ['Why', loan => loan.reason]], summary.setAside),
  listing('Rows skipped', [['Row', skipped => skipped.row], ['Why', skipped => skipped.reason]], summary.skippedRows),
];
