import { get, send } from './api.js';
import { card, h, note, quiet, redraw, waiting } from './dom.js';
import { explain, form, inPercent, row, submit } from './forms.js';
import { settingsFields, settingsFrom } from './setup-settings.js';
import { cautionsOf, summaryOf, tapeStep } from './setup-tape.js';
import { chosenPercent, count, points } from './words.js';

const levels = [['portfolio', 'Whole portfolio'], ['branch', 'Each branch'], ['officer', 'Each officer']];

export default async function setup({ audit, query }) {
  const path = `audits/${audit.id}`;
  const summary = audit.tape && await get(`${path}/tape`);
  if (audit.status !== 'draft') {
    const frozen = h('form', null, settingsFields(audit.settings));
    [...frozen.elements].forEach(control => control.disabled = true);
    return [
      note('', 'The audit has started, so its tape, settings and seed are frozen.'),
      card('Tape', summaryOf(summary)),
      card('Settings', frozen),
    ];
  }

  const sizes = h('div'), warnings = h('div');
  let unread = false;
  const upload = tapeStep(path, summary, {
    onChange: () => { unread = true; },
    onRead: read => { unread = false; audit.tape = read; showSizes(); },
  });

  // A correlation worked out on the calculators page comes in the link.
  const correlation = query.has('correlation') && { correlation: +query.get('correlation'), correlationIs: 'pairwise' };
  const settings = form(saveAndRefresh,
    correlation && note('', 'The correlation from your default history is filled in below. Save the settings to keep it.'),
    settingsFields({ ...audit.settings, minimumSample: { ...audit.settings.minimumSample, ...correlation } }, Boolean(correlation)),
    row(h('button', null, 'Save settings')));
  settings.addEventListener('input', () => redraw(warnings));

  const save = () => send('PUT', `${path}/settings`, settingsFrom(settings, audit.settings));

  async function saveAndRefresh() {
    audit.settings = (await save()).settings;
    await showSizes();
    return note('good', 'Saved.');
  }

  function choose({ level, margin }) {
    settings.elements.level.value = level;
    settings.elements.margin.value = inPercent(margin);
    settings.requestSubmit();
  }

  async function showSizes(known) {
    if (!audit.tape) return redraw(sizes, quiet('Upload the tape to see how many files each choice takes.'));
    if (!sizes.querySelector('table')) redraw(sizes, waiting('Working out the files needed…'));
    try {
      const [table, tape] = await Promise.all([get(`${path}/sizes`), known ?? get(`${path}/tape`)]);
      redraw(sizes, sizeTable(table.rows, audit.settings, choose));
      redraw(warnings, cautionsOf(tape));
    } catch (failure) {
      redraw(sizes, explain(failure));
    }
  }

  async function start() {
    if (unread) return note('error', 'Your changes in step 1 have not been read. Press “Read the tape”, or reload the page to drop them.');
    if (!settings.reportValidity()) return null;
    const before = warnings.textContent;
    await saveAndRefresh();
    if (warnings.textContent && warnings.textContent !== before) {
      return note('', 'Read the caution above, then start again if it is what you want.');
    }
    await send('POST', `${path}/start`);
    location.hash = `#/audits/${audit.id}/dashboard`;
  }

  showSizes(summary);
  return [
    card('1. Upload the tape', upload),
    card('2. Choose how much to audit', sizes, settings),
    card('3. Start', warnings, form(start,
      quiet('Starting freezes the tape and the settings, and draws the order of the files. It cannot be undone.'),
      submit('Start the audit'))),
  ];
}

function sizeTable(rows, settings, choose) {
  const margins = [...new Set(rows.map(size => size.margin))];
  const cell = size => {
    const chosen = size.level === settings.level && size.margin === settings.margin;
    const files = `at least ${count(size.calibratedFiles)} files, or ${count(size.plannedFiles)} fixed`;
    return h('td', null, h('button', {
      class: chosen && 'primary', 'aria-pressed': `${chosen}`, 'aria-label': `${size.level}, ${points(size.margin)}: ${files}`,
      'data-key': `${size.level} ${size.margin}`, onclick: () => choose(size),
    }, `${chosen ? '✓ ' : ''}${count(size.calibratedFiles)}`, h('small', null, `(${count(size.plannedFiles)})`)));
  };
  return [
    quiet(`Pick a box. Each shows the least number of files at ${chosenPercent(settings.confidence)} confidence; `,
      'files that differ from the MIS add to it. In brackets is the fixed size of Schreiner’s plan, for comparison.'),
    h('div', { class: 'scroll sizes' }, h('table', null,
      h('tr', null, h('th', null, 'Margin'), levels.map(([, label]) => h('th', { scope: 'col' }, label))),
      margins.map(margin => h('tr', null,
        h('th', { scope: 'row' }, points(margin)),
        levels.map(([level]) => cell(rows.find(size => size.level === level && size.margin === margin))))))),
  ];
}
