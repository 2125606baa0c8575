import { h, note, redraw } from './dom.js';
import { forPages } from './words.js';

let fieldsMade = 0;

export function field(label, control, help) {
  control.id = `field-${++fieldsMade}`;
  const caption = h('label', { for: control.id }, label);
  if (control.type === 'checkbox') return h('div', { class: 'field check' }, control, caption);
  if (help) control.setAttribute('aria-describedby', `${control.id}-help`);
  return h('div', { class: 'field' }, caption, control, help && h('small', { id: `${control.id}-help` }, help));
}

export const fields = (...children) => h('div', { class: 'fields' }, children);

export const row = (...children) => h('div', { class: 'row' }, children);

export const input = (name, attributes) => h('input', { name, autocomplete: 'off', ...attributes });

/** Shows 0.02 as 2. Read it back with fraction(). */
export const percentInput = (name, rate, attributes) => input(name, {
  type: 'number', step: 'any', min: 0, max: 100, 'data-percent': true, value: rate == null ? null : inPercent(rate), ...attributes,
});

export const inPercent = rate => +(100 * rate).toFixed(8);
export const fraction = text => text === '' ? null : +(text / 100).toFixed(10);

export const numberOrNull = text => text === '' || text == null ? null : +text;

/** @param {[value: string, label: string][]} options */
export const select = (name, options, chosen, attributes) =>
  h('select', { name, ...attributes }, options.map(([value, label]) => h('option', { value, selected: value === chosen }, label)));

export const submit = label => h('button', { class: 'primary' }, label);

export const valuesOf = form => Object.fromEntries(new FormData(form));

/** Names typed with semicolons between them, or null if there are none. */
export function names(text) {
  const list = text.split(';').map(name => name.trim()).filter(Boolean);
  return list.length ? list : null;
}

/** Every cause of a refusal, with its row and column or the label of its field. */
export function explain(failure, form) {
  const causes = failure.problem?.errors ?? [{ message: failure.message }];
  const lines = causes.map(cause => {
    const control = cause.field && form?.elements[cause.field];
    control?.setAttribute?.('aria-invalid', 'true');
    control?.closest?.('details')?.setAttribute('open', '');

    // The server asks for 0.05 where the box wants 5.
    const outOfRange = control?.dataset?.percent != null && cause.message.startsWith('Must be a fraction');
    const message = outOfRange ? `Must be above ${control.min} and below ${control.max}.` : forPages(cause.message);
    const where = [cause.row && `Row ${cause.row}`, cause.column || control?.labels?.[0]?.textContent].filter(Boolean).join(', ');
    return where ? `${where}: ${message}` : message;
  });
  return note('error', lines.length === 1 ? lines[0] : h('ul', null, lines.map(line => h('li', null, line))));
}

/** Runs work once at a time, and shows what it returns or why it failed. */
async function attempt(owner, outcome, work, form) {
  if (owner.ariaBusy === 'true') return;
  owner.ariaBusy = 'true';
  try {
    redraw(outcome, await work());
  } catch (failure) {
    redraw(outcome, explain(failure, form));
  } finally {
    owner.ariaBusy = 'false';
  }
}

/** A form that keeps what was typed when saving fails. Whatever save returns is shown below it. */
export function form(save, ...children) {
  const outcome = h('div', { 'aria-live': 'polite' });
  const element = h('form', {
    onsubmit: event => {
      event.preventDefault();
      element.querySelectorAll('[aria-invalid]').forEach(control => control.removeAttribute('aria-invalid'));
      attempt(element, outcome, () => save(valuesOf(element), element), element);
    },
  }, children, outcome);
  return element;
}

/** A button whose result or failure is shown in outcome. */
export function action(label, outcome, work, className = 'link') {
  const button = h('button', { type: 'button', class: className, onclick: () => attempt(button, outcome, work) }, label);
  return button;
}
