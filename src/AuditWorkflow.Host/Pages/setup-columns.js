import { h, quiet, redraw } from './dom.js';
import { field, fields, select } from './forms.js';

export const fieldLabels = {
  loan_id: 'Loan id', branch: 'Branch', officer: 'Officer', balance: 'Balance', days_overdue: 'Days overdue', due_date: 'Due date',
  paid_date: 'Paid date', principal_overdue: 'Principal overdue', rescheduled: 'Rescheduled', currency: 'Currency',
};

/** The reader advises a `map` option, which here is a control. */
export const withChoices = message => message
  .replace(/map (it|one) as \S+=Header/, 'choose $1 on this page')
  .replace(/Map its id column as \S+=Header/, 'Name its loan id column on this page');

const fromArrearsFile = ['days_overdue', 'due_date', 'paid_date'];

/** Which column is which. Only what the user changed is sent, so the reader goes on recognising the rest. */
export function columnChoices() {
  const element = h('div'), changed = new Map();

  /** @param {boolean} joined Whether an arrears file gives the days. */
  function show({ headers, columns }, joined) {
    const options = [['', 'None'], ...headers.map(header => [header, header])];
    const choice = name => field(`${fieldLabels[name]} column`,
      select(null, options, changed.get(name) ?? columns?.[name] ?? '', { onchange: event => changed.set(name, event.target.value) }));
    redraw(element,
      h('h3', null, 'Which column is which'),
      quiet('If one is wrong, change it and read the tape again.'),
      fields(Object.keys(fieldLabels).filter(name => applies(name, joined)).map(choice)));
  }

  return {
    element,
    show,
    forget: () => { changed.clear(); redraw(element); },
    pairs: joined => [...changed].filter(([name]) => applies(name, joined)).map(([name, header]) => `${name}=${header}`),
  };
}

const applies = (name, joined) => !(joined && fromArrearsFile.includes(name));
