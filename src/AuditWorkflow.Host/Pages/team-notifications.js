import { get, send } from './api.js';
import { badge, card, h, note, redraw, table } from './dom.js';
import { action, field, fields, form, input, names, select, submit } from './forms.js';
import { capital, counted, when } from './words.js';

const levels = [
  ['', 'Every level'], ['portfolio', 'The portfolio only'], ['portfolio;branch', 'Portfolio and branches'], ['branch', 'Branches'],
  ['officer', 'Officers'],
];

const tones = { delivered: 'good', failed: 'caution' };

const targetOf = subscription => subscription?.url ?? subscription?.email;

export async function notificationsCard(path, leaving) {
  const lists = h('div'), outcome = h('div', { 'aria-live': 'polite' });
  let shown;

  const button = (label, method, route) => action(label, outcome, () => send(method, `${path}/${route}`).then(refresh));

  async function refresh() {
    const [{ items: subscriptions }, { items: deliveries }] =
      await Promise.all([get(`${path}/subscriptions`), get(`${path}/deliveries`, { limit: 20 })]);
    const state = JSON.stringify([subscriptions, deliveries]);
    if (state === shown) return;
    shown = state;
    redraw(lists,
      table([
        ['Sent to', to => [h('code', null, targetOf(to)), ' ', to.disabled && badge('Disabled', 'caution')]],
        ['For', to => [to.levels?.join(', ') ?? 'every level', to.branches && ` in ${to.branches.join('; ')}`], 'wide-only'],
        ['', to => [
          button('Send a test', 'POST', `subscriptions/${to.id}/test`), ' ', button('Remove', 'DELETE', `subscriptions/${to.id}`)]],
      ], subscriptions, 'Nobody is told of stops yet.'),
      deliveries.length > 0 && [h('h3', null, 'Latest messages'), table([
        ['When', sent => when(sent.createdAt), 'wide-only'],
        ['To', sent => h('code', null, targetOf(subscriptions.find(to => to.id === sent.subscriptionId)))],
        ['Holding', sent => sent.sequences.length ? counted(sent.sequences.length, 'signal') : 'a test', 'wide-only'],
        ['State', sent => [badge(capital(sent.state), tones[sent.state]), ' ', sent.lastError]],
        ['', sent => button('Send again', 'POST', `deliveries/${sent.id}/resend`)],
      ], deliveries)]);
  }

  async function subscribe({ target, levels: chosen, branches }, element) {
    const { secret } = await send('POST', `${path}/subscriptions`,
      { [target.includes('://') ? 'url' : 'email']: target.trim(), levels: names(chosen), branches: names(branches) });
    element.reset();
    await refresh();
    return secret && note('good', 'Give the receiver this signing secret. It is shown only once: ', h('code', null, secret));
  }

  await refresh();

  // A look that fails is made up for by the next.
  const timer = setInterval(() => leaving.aborted ? clearInterval(timer) : refresh().catch(() => {}), 3000);
  return card('Notifications', lists, outcome, form(subscribe,
    h('h3', null, 'Tell someone when to stop'),
    fields(
      field('Email address or webhook', input('target', { required: true })),
      field('For', select('levels', levels, '')),
      field('In these branches', input('branches'), 'Blank for all. Put ; between names.')),
    submit('Subscribe')));
}
