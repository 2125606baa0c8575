import { get, send, withFile } from './api.js';
import { answers } from './calculator-answers.js';
import { card, h, quiet, redraw } from './dom.js';
import { field, fields, form, fraction, input, percentInput, select, submit } from './forms.js';
import { fileInput } from './reading-options.js';

/** The forms are built from what each calculator says that it asks for. */
export default async function calculators({ name }) {
  const offered = (await get('calculators')).items.filter(one => answers.has(one.name));
  const calculator = offered.find(one => one.name === name) ?? offered[0], result = h('div', { 'aria-live': 'polite' });

  async function calculate(typed) {
    redraw(result);
    const given = Object.fromEntries(calculator.inputs.map(one => [one.name, isPercent(one) ? fraction(typed[one.name]) : typed[one.name]]));
    const path = `calculators/${calculator.name}`;
    const answer = await (typed.file?.name ? send('POST', path, withFile(typed.file), given) : get(path, given));
    redraw(result, card('Answer', await answers.get(calculator.name)(answer)));
  }

  return [
    h('h1', null, 'Calculators'),
    h('nav', { class: 'tabs', 'aria-label': 'Calculators' }, offered.map(one =>
      h('a', { href: `#/calculators/${one.name}`, 'aria-current': one === calculator && 'page' }, one.title))),
    card(null, quiet(calculator.summary), form(calculate,
      fields(calculator.file && field(calculator.file.label, fileInput('file'), calculator.file.help), calculator.inputs.map(fieldFor)),
      submit('Calculate'))),
    result,
  ];
}

// A variance is a rate squared, which nobody writes as a percentage.
const isPercent = asked => asked.kind === 'fraction' && asked.name !== 'variance';

function fieldFor(asked) {
  const { name, required, range } = asked;
  if (isPercent(asked)) {
    return field(`${asked.label}, in %`, percentInput(name, asked.default, { required, max: +(100 * range.max).toFixed(8) }), asked.help);
  }
  if (asked.choices) return field(asked.label, select(name, [...asked.default ? [] : [''], ...asked.choices].map(word => [word, word]), asked.default), asked.help);
  return field(asked.label, input(name, { type: range ? 'number' : 'text', step: 'any', value: asked.default, required }), asked.help);
}
