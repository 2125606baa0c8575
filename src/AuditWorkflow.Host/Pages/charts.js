import { h, redraw, svg } from './dom.js';
import { chosenPercent, count, percent, place } from './words.js';

const HEIGHT = 230, LEFT = 48, RIGHT = 18, TOP = 10, BOTTOM = 40;

/** Round numbers from 0 to at least most. */
export function ticks(most, wanted) {
  const rough = (most || 0.01) / wanted, power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(factor => factor * power >= rough);
  return Array.from({ length: Math.max(1, Math.ceil(most / step - 1e-9)) + 1 }, (_, i) => +(i * step).toPrecision(12));
}

/**
 * @typedef {{label: string, style?: 'dashed' | 'dotted', points?: [number, number][], level?: number}} Series Points, or one level across.
 * @typedef {{title: string, xLabel: string, series: Series[], top?: number, xTick?: (x: number) => string}} Chart
 * @returns {{element: HTMLElement, show: (chart: Chart) => void}} Drawn at its real width, so its text is readable on a phone.
 */
export function lineChart() {
  const element = h('figure');
  let latest, drawnWidth;
  const draw = () => {
    drawnWidth = element.clientWidth;
    if (latest && drawnWidth) redraw(element, plot(latest, drawnWidth), legend(latest.series));
  };
  new ResizeObserver(() => element.clientWidth !== drawnWidth && requestAnimationFrame(draw)).observe(element);
  return { element, show: chart => { latest = chart; draw(); } };
}

function plot({ title, xLabel, series, top, xTick = count }, width) {
  const all = series.flatMap(one => one.points ?? [[0, one.level]]);
  const xs = ticks(Math.max(1, ...all.map(([x]) => x)), width < 420 ? 4 : 6).filter(Number.isInteger);
  const ys = ticks(top ?? Math.max(...all.map(([, y]) => y)), 5);
  const x = value => LEFT + (width - LEFT - RIGHT) * value / xs.at(-1), y = value => (HEIGHT - BOTTOM - TOP) * (1 - value / ys.at(-1));
  const path = points => points.map((point, i) => `${i ? 'L' : 'M'}${x(point[0]).toFixed(1)} ${y(point[1]).toFixed(1)}`).join('');
  return svg('svg', { height: HEIGHT, role: 'img', 'aria-label': title },
    ys.map(value => [
      svg('line', { class: 'grid', x1: LEFT, x2: width - RIGHT, y1: TOP + y(value), y2: TOP + y(value) }),
      svg('text', { x: LEFT - 6, y: TOP + y(value) + 4, 'text-anchor': 'end' }, chosenPercent(value))]),
    xs.map(value => svg('text', { x: x(value), y: HEIGHT - BOTTOM + 16, 'text-anchor': 'middle' }, xTick(value))),
    svg('text', { x: (LEFT + width - RIGHT) / 2, y: HEIGHT - 6, 'text-anchor': 'middle' }, xLabel),

    // A frame of its own cuts off the early values that lie far above the scale.
    svg('svg', { y: TOP, height: HEIGHT - BOTTOM - TOP + 2, class: 'frame' }, series.map(one =>
      svg('path', { class: `series ${one.style ?? ''}`, d: path(one.points ?? [[0, one.level], [xs.at(-1), one.level]]) }))));
}

const key = (label, ...shapes) => h('span', null, svg('svg', { 'aria-hidden': 'true' }, shapes), label);

const legend = series => h('figcaption', null, series.map(one =>
  key(one.label, svg('path', { class: `series ${one.style ?? ''}`, d: 'M0 5H28' }))));

/** One scope's bounds, estimate and MIS figure on a scale from 0 to top. */
export function interval(scope, top) {
  const at = rate => `${100 * Math.min(1, rate / top)}%`;
  const bounds = `from ${percent(scope.lower)} to ${percent(scope.upper)}`;
  const label = `${place(scope)}: ${percent(scope.par)}, ${bounds}; MIS ${percent(scope.misPar)}`;
  return svg('svg', { class: 'interval', height: 22, role: 'img', 'aria-label': label },
    svg('line', { class: 'grid', x1: 0, x2: '100%', y1: 11, y2: 11 }),
    svg('line', { class: 'range', x1: at(scope.lower), x2: at(scope.upper), y1: 11, y2: 11 }),
    scope.upper > top && svg('text', { x: '100%', dx: 2, y: 15 }, '›'),
    svg('circle', { class: 'estimate', cx: at(scope.par), cy: 11, r: 5 }),
    svg('line', { class: 'reported', x1: at(scope.misPar), x2: at(scope.misPar), y1: 2, y2: 20 }));
}

export const intervalScale = top => svg('svg', { class: 'interval', height: 16, role: 'img', 'aria-label': `From 0 to ${percent(top)}` },
  [0, 0.5, 1].map(share => svg('text', { x: `${100 * share}%`, y: 12, 'text-anchor': 'middle' }, chosenPercent(share * top))));

export const intervalLegend = () => h('figcaption', null,
  key('Estimate', svg('circle', { class: 'estimate', cx: 20, cy: 5, r: 5 })),
  key('Lower to upper bound', svg('path', { class: 'range', d: 'M0 5H28' })),
  key('MIS figure', svg('path', { class: 'reported', d: 'M22 -3V13' })));
