import { send } from './api.js';
import { figures, h, longTable, note, redraw, waiting } from './dom.js';
import { field, fields, form, input, row, submit } from './forms.js';
import { fileInput, readingOptions, uploadOf } from './reading-options.js';
import { columnChoices, fieldLabels, withChoices } from './setup-columns.js';
import { amount, count, forPages, percent } from './words.js';

/** @param {{onChange: () => void, onRead: (summary: object) => void}} listeners */
export function tapeStep(path, stored, { onChange, onRead }) {
  const mapping = columnChoices(), result = h('div');
  const arrears = fileInput('arrears'), arrearsColumns = { 'arrears.loan_id': input(null), days_overdue: input(null) };
  const showStored = () => redraw(result, stored && [h('h3', null, 'The tape in use'), summaryOf(stored)]);

  async function upload(_, element) {
    const body = uploadOf(element), joined = body.has('arrears');
    const named = Object.entries(arrearsColumns).filter(([, box]) => joined && box.value).map(([name, box]) => `${name}=${box.value}`);
    [...mapping.pairs(joined), ...named].forEach(pair => body.append('map', pair));
    redraw(result, waiting('Reading the tape…'));
    try {
      stored = await send('PUT', `${path}/tape`, body);
      mapping.show(stored, joined);
      onRead(stored);
    } catch (refusal) {
      // A refusal of the arrears file carries that file's headers, which are no choice for the tape's columns.
      if (refusal.problem?.headers?.length && !refusal.message.includes('In the arrears file')) mapping.show(refusal.problem, joined);
      refusal.problem?.errors?.forEach(cause => cause.message = withChoices(cause.message));
      throw refusal;
    } finally {
      showStored();
    }
  }

  showStored();
  return [
    h('div', { onchange: onChange }, form(upload,
      row(field('Tape', fileInput('file', { required: true, onchange: mapping.forget }),
        'The lender’s export of its loans, as Excel or CSV.')),
      mapping.element,
      h('details', null, h('summary', null, 'Reading options and checks'), fields(
        readingOptions(),
        field('Expected total balance', input('controlTotal', { type: 'number', step: 'any' }), 'From the ledger. The tape must match.'),
        field('Expected number of loans', input('controlCount', { type: 'number', min: 0 })))),
      h('details', null, h('summary', null, 'Days overdue are in a second file'), fields(
        field('Arrears file', arrears, 'A loan that it does not list is not overdue.'),
        field('Its loan id column', arrearsColumns['arrears.loan_id'], 'The header, if it is not recognised.'),
        field('Its days overdue column', arrearsColumns.days_overdue, 'The header, if it is not recognised.'))),
      row(submit('Read the tape')))),
    result,
  ];
}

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
  cautionsOf(summary),
  summary.assumptions.length > 0 && h('ul', null, summary.assumptions.map(assumption => h('li', null, forPages(assumption)))),
  listing('Columns used', [['Field', ([name]) => fieldLabels[name] ?? name], ['Column', ([, header]) => header]],
    Object.entries(summary.columns)),
  listing('Loans set aside', [['Row', loan => loan.row], ['Loan', loan => loan.loanId], ['Why', loan => loan.reason]], summary.setAside),
  listing('Rows skipped', [['Row', skipped => skipped.row], ['Why', skipped => skipped.reason]], summary.skippedRows),
];

export const cautionsOf = summary => summary.warnings.map(warning => note('caution', forPages(withChoices(warning))));
