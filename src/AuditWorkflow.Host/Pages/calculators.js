import { get, send, withFile } from './api.js';
import { answers } from './calculator-answers.js';
import { fieldFor, valueFor } from './calculator-inputs.js';
import { card, h, quiet, redraw } from './dom.js';
import { field, fields, form, row, submit } from './forms.js';
import { fileInput } from './reading-options.js';

const readingInputs = ['map', 'decimalMark', 'dateOrder', 'encoding', 'sheet'];

/** The forms are built from what each calculator says that it asks for. */
export default async function calculators({ name }) {
  const offered = (await get('calculators')).items.filter(one => answers.has(one.name));
  const calculator = offered.find(one => one.name === name) ?? offered[0], result = h('div', { 'aria-live': 'polite' });

  async function calculate(typed) {
    redraw(result);
    const given = Object.fromEntries(calculator.inputs.map(one => [one.name, valueFor(one, typed[one.name])]));
    const path = `calculators/${calculator.name}`;
    const answer = await (typed.file?.name ? send('POST', path, withFile(typed.file), given) : get(path, given));
    redraw(result, card('Answer', await answers.get(calculator.name)(answer)));
  }

  const reading = calculator.inputs.filter(one => readingInputs.includes(one.name));
  return [
    h('h1', null, 'Calculators'),
    h('nav', { class: 'tabs', 'aria-label': 'Calculators' }, offered.map(one =>
      h('a', { href: `#/calculators/${one.name}`, 'aria-current': one === calculator && 'page' }, one.title))),
    card(null, quiet(calculator.summary), form(calculate,
      fields(
        calculator.file && field(calculator.file.label, fileInput('file'), calculator.file.help),
        calculator.inputs.filter(one => !reading.includes(one)).map(fieldFor)),
      reading.length > 0 && h('details', null, h('summary', null, 'Reading options'), fields(reading.map(fieldFor))),
      row(submit('Calculate')))),
    result,
  ];
}
