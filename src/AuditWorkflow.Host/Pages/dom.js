import { capital, count } from './words.js';

// Strings only ever become text nodes and attribute values, so nothing a user typed can become markup.

/** @typedef {Node | string | number | null | undefined | false | Child[]} Child */

const present = children => children.flat(Infinity).filter(child => child != null && child !== false);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? '' : value);
  }
  element.append(...present(children));
  return element;
}

/** @type {(tag: string, attributes?: object | null, ...children: Child[]) => HTMLElement} */
export const h = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);

/** @type {(tag: string, attributes?: object | null, ...children: Child[]) => SVGElement} */
export const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Replaces an element's content. Focus returns to the control with the same data-key, so live updates do not throw a keyboard user. */
export function redraw(element, ...children) {
  const key = element.contains(document.activeElement) && document.activeElement.dataset.key;
  element.replaceChildren(...present(children));
  if (key) element.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

export const card = (title, ...children) => h('section', { class: 'card' }, title && h('h2', null, title), children);

export const quiet = (...children) => h('p', { class: 'quiet' }, children);

export const waiting = text => h('p', { class: 'waiting', role: 'status' }, text);

/** @param {'' | 'good' | 'caution' | 'error'} tone */
export const note = (tone, ...children) => h('div', { class: `note ${tone}`, role: tone === 'error' ? 'alert' : null }, children);

export const badge = (text, tone = '') => h('span', { class: `badge ${tone}` }, text);
export const statusBadge = status => badge(capital(status), status === 'stopped' ? 'good' : '');

export const figures = pairs =>
  h('dl', { class: 'figures' }, pairs.map(([label, value]) => h('div', null, h('dt', null, label), h('dd', null, value))));

/** @param {[heading: Child, cell: (item: any) => Child, className?: string][]} columns */
export function table(columns, items, whenEmpty = 'None.') {
  if (items.length === 0) return quiet(whenEmpty);
  return h('div', { class: 'scroll' }, h('table', null,
    h('thead', null, h('tr', null, columns.map(([heading, , kind]) => h('th', { class: kind, scope: 'col' }, heading)))),
    h('tbody', null, items.map(item => h('tr', null, columns.map(([, cell, kind]) => h('td', { class: kind }, cell(item))))))));
}

/** A table that shows its first rows, and more on request. It stays as long as it was made when it is shown again. */
export function longTable(key, firstRows, whenEmpty) {
  const element = h('div');
  let most = firstRows;
  function show(columns, items) {
    const showMore = () => { most += 200; show(columns, items); };

    // A button that hides a row or two saves no room.
    const shown = items.length <= most + 2 ? items : items.slice(0, most), hidden = items.length - shown.length;
    redraw(element, table(columns, shown, whenEmpty), hidden > 0
      && h('button', { class: 'link', 'data-key': key, onclick: showMore }, `Show more (${count(hidden)} not shown)`));
  }
  return { element, show };
}
