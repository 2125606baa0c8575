import { address, send } from './api.js';
import { card, h, note, quiet, redraw } from './dom.js';
import { action, field, fields, form, row } from './forms.js';
import { fileInput, readingOptions, uploadOf } from './reading-options.js';
import { count, counted, forPages } from './words.js';

/** For working away from a connection: the list goes out as a sheet, and comes back filled in. */
export function sheetCard(path, onRecorded) {
  const downloads = h('div'), outcome = h('div', { 'aria-live': 'polite' });

  async function check(_, element) {
    const body = uploadOf(element);
    redraw(outcome);
    const preview = await send('POST', `${path}/findings`, body, { dryRun: true });
    const record = async () => {
      const receipt = await send('POST', `${path}/findings`, body);
      element.reset();
      onRecorded();
      return note('good', `Recorded ${counted(receipt.recorded, 'finding')}.`);
    };
    redraw(outcome,
      note('', `This sheet has ${counted(preview.recorded, 'new finding')} and ${count(preview.repeated)} already recorded. `,
        `${counted(preview.blank ?? 0, 'row')} left blank will stay open.`),
      [...preview.assumptions ?? [], ...preview.warnings ?? []].map(remark => quiet(forPages(remark))),
      preview.recorded > 0 && action(`Record ${counted(preview.recorded, 'finding')}`, outcome, record, 'primary'));
  }

  const link = (label, format, branch) =>
    h('a', { class: 'button', href: address(`${path}/pull-list`, { format, branch }), 'data-key': label }, label);
  return {
    element: card('Work from a sheet', downloads,
      form(check,
        row(
          field('Filled sheet', fileInput('file', { required: true, onchange: () => redraw(outcome) })),
          h('button', null, 'Check the sheet')),
        h('details', null, h('summary', null, 'Reading options'), fields(readingOptions()))),
      outcome),
    show({ branch, branches }) {
      const open = branches.filter(one => one.filesLeft > 0);
      redraw(downloads, open.length > 0 && row(
        open.some(one => one.branch === branch) && [link('Download for Excel', 'xlsx', branch), link('As CSV', 'csv', branch)],
        open.some(one => one.branch !== branch) && link('All branches, for Excel', 'xlsx')));
    },
  };
}
