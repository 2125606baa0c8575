import { get } from './api.js';
import { interval, intervalLegend, intervalScale, ticks } from './charts.js';
import { card, h, longTable, quiet, redraw, waiting } from './dom.js';
import { explain, field, input, row } from './forms.js';
import { amount, capital, chosenPercent, count, counted, finding, percent, place } from './words.js';

const standsOut = scope => scope.lower > scope.misPar + 1e-9;

const nameOf = scope => scope.officer ?? scope.branch;

const fullName = officer => `${officer.officer} (${officer.branch})`;

const samplingIn = scope => scope.stopped == null ? '' : scope.stopped ? 'stopped' : 'goes on';

const opener = (scope, label, open) =>
  h('button', { class: 'link', 'data-key': JSON.stringify([scope.branch, scope.officer]), onclick: () => open(scope) }, label);

/** Branches against their MIS figures; a branch opens to its officers, and either to the loans that differ. */
export function scopesCard(path) {
  const title = h('h2', { tabindex: -1 }), trail = h('div'), plot = longTable('scopes', 8, 'No name matches.'), loans = h('div');
  const loanList = longTable('loans', 20, 'Every file audited here agrees with the MIS.');
  const search = input('search', { type: 'search', oninput: () => show(all) }), searchRow = row(field('Find by name', search));
  let all = [], chosen = {};

  function open({ branch, officer }) {
    chosen = { branch, officer };
    search.value = '';
    show(all);
    title.focus();
    redraw(loans, branch != null && waiting('Fetching the loans that differ…'));
    refresh();
  }

  function show(scopes) {
    all = scopes;
    title.textContent = chosen.branch == null ? 'Branches against the MIS' : capital(place(chosen));
    redraw(trail, chosen.branch != null && row(
      opener({}, '‹ All branches', open), chosen.officer != null && opener({ branch: chosen.branch }, `‹ Branch ${chosen.branch}`, open)));

    // From the top, a search finds officers too: their branch may be what the user wants to know.
    const sought = search.value.trim().toLowerCase();
    const within = scopes.filter(scope => chosen.branch == null
      ? scope.level === 'branch' || (sought && scope.level === 'officer')
      : scope.level === 'officer' && scope.branch === chosen.branch && (chosen.officer ?? scope.officer) === scope.officer);
    searchRow.hidden = !sought && (chosen.branch == null ? scopes : within).length <= 10;
    const found = within.filter(scope => nameOf(scope).toLowerCase().includes(sought));
    const label = scope => chosen.branch == null && scope.officer != null ? fullName(scope) : nameOf(scope);

    // A scope with no files has a bound near 100%, which must not set the scale.
    const reach = found.reduce((most, scope) => Math.max(most, scope.misPar, Math.min(scope.upper, scope.par + 0.1)), 0.01);
    const top = Math.min(1, ticks(reach, 4).at(-1));
    plot.show([
      [chosen.branch != null ? 'Officer' : sought ? 'Name' : 'Branch', scope => h('div', { class: 'name' },
        chosen.officer == null ? opener(scope, label(scope), open) : label(scope), standsOut(scope) && h('small', null, '▲'))],
      [intervalScale(top), scope => interval(scope, top), 'plot'],
      ['MIS', scope => percent(scope.misPar), 'number'],
      ['Audit', scope => percent(scope.recorded ? scope.par : null), 'number'],
      ['At most', scope => percent(scope.upper), 'number wide-only'],
      ['Files', scope => count(scope.recorded), 'number wide-only'],
      ...found.some(scope => scope.stopped != null) ? [['Sampling', samplingIn, 'wide-only']] : [],
    ], found.sort((a, b) => (b.par - b.misPar) - (a.par - a.misPar)));
  }

  async function refresh() {
    const asked = chosen;
    if (asked.branch == null) return;
    try {
      const { items } = await get(`${path}/discrepancies`, asked);
      if (asked !== chosen) return;
      loanList.show([
        ['Loan', loan => loan.loanId, 'whole'],
        ['Officer', loan => loan.officer, 'wide-only'],
        ['Balance', loan => amount(loan.balance), 'number'],
        ['MIS', loan => counted(loan.misDaysOverdue, 'day'), 'whole'],
        ['File', loan => finding(loan.daysOverdue)],
        ['Note', loan => loan.note, 'wide-only'],
      ], items);
      if (!loans.contains(loanList.element)) redraw(loans, h('h3', null, 'Loans that differ from the MIS'), loanList.element);
    } catch (failure) {
      redraw(loans, explain(failure));
    }
  }

  const guide = quiet('The widest gaps come first. ▲ marks a lower bound above the MIS figure.');
  const element = card(null, title, trail, searchRow, h('div', { class: 'intervals' }, intervalLegend(), plot.element), guide, loans);
  return { element, show, open, refresh };
}

export function standingOutCard({ confidence }, open) {
  const list = longTable('standing-out', 5, 'No officer’s lower bound is above their MIS figure.'), caution = quiet();
  function show(scopes) {
    const officers = scopes.filter(scope => scope.level === 'officer'), standing = officers.filter(standsOut);
    list.show([
      ['Officer', scope => opener(scope, fullName(scope), open)],
      ['MIS', scope => percent(scope.misPar), 'number'],
      ['At least', scope => percent(scope.lower), 'number'],
      ['Files', scope => count(scope.recorded), 'number'],
    ], standing.sort((a, b) => (b.lower - b.misPar) - (a.lower - a.misPar)));
    caution.hidden = standing.length === 0;
    caution.textContent = `Their lower bound is above their MIS figure. Among ${counted(officers.length, 'officer')}, each checked at `
      + `${chosenPercent(confidence)} confidence, some will be here by chance: this is a reason to look, not proof.`;
  }
  return { element: card('Officers who stand out', list.element, caution), show };
}
