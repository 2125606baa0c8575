import { get } from './api.js';
import { lineChart } from './charts.js';
import { figures, h, note, quiet } from './dom.js';
import { row } from './forms.js';
import { chosenPercent, count, points } from './words.js';

const readings = { 'mixing-weight': 'Read as a mixing weight', pairwise: 'Read as pairwise' };

function chart(description) {
  const { element, show } = lineChart();
  show(description);
  return element;
}

const cautions = answer => answer.warnings.map(warning => note('caution', warning));

const minimumSample = answer => h('div', { class: 'columns' }, answer.readings.map(reading => h('div', null,
  h('h3', null, readings[reading.correlationIs], reading.correlationIs === answer.correlationIs && ' (your choice)'),
  figures([
    ['Minimum sample', reading.sampleSize == null ? 'None' : `${count(reading.sampleSize)} files`],
    ['Smallest difference that any sample detects', reading.smallestDifference == null ? 'None' : points(reading.smallestDifference)]]),
  reading.reason && note('caution', reading.reason),
  reading.powerCurve.length > 0 && chart({
    title: 'Power by sample size',
    xLabel: 'Files',
    top: 1,
    series: [{ label: 'How often the two rates are told apart', points: reading.powerCurve.map(point => [point.sampleSize, point.power]) }],
  }))));

const sampleSize = answer => [
  figures([
    ['Sample size', count(answer.sampleSize)],
    ...[['Accuracy', answer.accuracy], ['Exact accuracy', answer.exactAccuracy], ['With the correlation', answer.correlatedAccuracy]]
      .filter(([, rate]) => rate != null).map(([label, rate]) => [label, `± ${points(rate)}`])]),
  cautions(answer),
  chart({
    title: 'Accuracy by sample size',
    xLabel: 'Loans in the sample',
    series: [{
      label: 'How far the observed rate may lie from the true one',
      points: answer.curve.map(point => [point.sampleSize, point.accuracy]),
    }],
  }),
];

async function defaultCorrelation(answer) {
  const drafts = answer.settings ? (await get('audits')).items.filter(audit => audit.status === 'draft' && audit.role === 'lead') : [];
  const use = audit => h('a',
    { class: 'button', href: `#/audits/${audit.id}/setup?correlation=${answer.settings.minimumSample.correlation}` },
    `Use it in ${audit.name}`);
  return [
    figures([
      ['Default correlation', answer.correlation], ['Without the swings of chance', answer.finiteCorrelation],
      ['Mean default rate', answer.mean],
    ].filter(([, rate]) => rate != null).map(([label, rate]) => [label, chosenPercent(rate)])),
    cautions(answer),
    answer.assumptions.map(assumption => quiet(assumption)),
    answer.history.length > 0 && chart({
      title: 'Default rate by period',
      xLabel: 'Period',
      xTick: index => answer.history[index]?.period ?? '',
      series: [
        { label: 'Default rate', points: answer.history.map((period, index) => [index, period.rate]) },
        { label: 'Mean', style: 'dotted', level: answer.mean }],
    }),
    drafts.length > 0
      ? row(drafts.map(use))
      : answer.settings && quiet('Open an audit, and this page will offer to put the correlation into its settings.'),
  ];
}

/** The calculators that have a page, and how each shows its answer. */
export const answers = new Map([
  ['minimum-sample', minimumSample], ['sample-size', sampleSize], ['default-correlation', defaultCorrelation],
]);
