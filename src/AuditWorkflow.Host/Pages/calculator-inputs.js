import { h } from './dom.js';
import { field, fraction, inPercent, input, percentInput, select } from './forms.js';
import { capital } from './words.js';

const plain = type => ({
  control: ({ name, required, range, default: value }) =>
    input(name, { type, required, value, step: range && 'any', min: range?.min, max: range?.max }),
});

/** For each kind of input: its control, and where that differs from what was typed, what to send. */
const kinds = {
  fraction: {
    unit: ', in %',
    control: ({ name, required, range, default: usual }) =>
      percentInput(name, usual, { required, min: inPercent(range.min), max: inPercent(range.max) }),
    read: fraction,
  },
  fractions: {
    unit: ', in %, with ; between them',
    control: ({ name, required, default: usual }) => input(name, { required, value: usual?.map(inPercent).join('; ') }),
    read: text => text.split(';').filter(item => item.trim()).map(item => fraction(item.replace(',', '.'))).join(','),
  },
  choice: {
    control: ({ name, choices, default: usual }) =>
      select(name, [...usual ? [] : [['', 'Work it out']], ...choices.map(word => [word, capital(word.replaceAll('-', ' '))])], usual),
  },
  boolean: { control: ({ name }) => input(name, { type: 'checkbox', value: 'true' }) },
  lines: { unit: ', one to a line', control: ({ name }) => h('textarea', { name, rows: 2 }) },
  integer: plain('number'),
  amount: plain('number'),
  date: plain('date'),
  text: plain('text'),
};

// A variance is a rate squared, which nobody writes as a percentage.
const kindOf = asked => kinds[asked.name === 'variance' ? 'amount' : asked.kind];

export const fieldFor = asked => field(asked.label + (kindOf(asked).unit ?? ''), kindOf(asked).control(asked), asked.help);

export const valueFor = (asked, typed) => kindOf(asked).read?.(typed) ?? typed;
