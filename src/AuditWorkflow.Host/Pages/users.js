import { get, send } from './api.js';
import { badge, card, h, note, redraw, table } from './dom.js';
import { action, field, fields, form, input, row, submit } from './forms.js';
import { when } from './words.js';

const EXTERNAL_ID = ['Organisation sign-in', 'Their email address or id at your provider, if you use one.'];

const shownOnce = (name, token) => note('good', `Give ${name} this token. It is shown only once: `, h('code', null, token));

export default async function users() {
  const list = h('div'), detail = h('div'), outcome = h('div', { 'aria-live': 'polite' });

  const refresh = async () => redraw(list, table([
    ['User', user => [user.name, ' ', user.administrator && badge('Administrator'), ' ', user.disabled && badge('Disabled', 'caution')]],
    [EXTERNAL_ID[0], user => user.externalId, 'wide-only'],
    ['', user => action('Manage', outcome, () => manage(user))],
  ], (await get('users')).items));

  async function manage(user) {
    const path = `users/${user.id}`, tokens = h('div'), issued = h('div', { 'aria-live': 'polite' });
    const showTokens = async () => redraw(tokens, table([
      ['Token', token => token.label],
      ['Made', token => when(token.createdAt)],
      ['', token => action('Revoke', issued, () => send('DELETE', `${path}/tokens/${token.id}`).then(showTokens))],
    ], (await get(`${path}/tokens`)).items, 'No token is in force.'));

    async function issue() {
      const { token } = await send('POST', `${path}/tokens`);
      await showTokens();
      return shownOnce(user.name, token);
    }

    async function change(typed) {
      await send('PATCH', path, { externalId: typed.externalId, administrator: 'administrator' in typed, disabled: 'disabled' in typed });
      await refresh();
      return note('good', 'Saved.');
    }

    await showTokens();
    redraw(detail, card(user.name, tokens, row(action('Issue a new token', issued, issue, '')), issued, form(change,
      fields(
        field(EXTERNAL_ID[0], input('externalId', { value: user.externalId }), EXTERNAL_ID[1]),
        field('Administrator', input('administrator', { type: 'checkbox', checked: user.administrator })),
        field('Disabled', input('disabled', { type: 'checkbox', checked: user.disabled }))),
      submit('Save user'))));
    detail.querySelector('button').focus();
  }

  async function add(typed, element) {
    const added = await send('POST', 'users', { name: typed.name, externalId: typed.externalId, administrator: 'administrator' in typed });
    element.reset();
    await refresh();
    return shownOnce(added.name, added.token);
  }

  await refresh();
  return [
    h('h1', null, 'Users'),
    card(null, list, outcome),
    detail,
    card('Add a user', form(add,
      fields(
        field('Name', input('name', { required: true }), 'It goes into the audit log, and cannot be changed.'),
        field(EXTERNAL_ID[0], input('externalId'), EXTERNAL_ID[1]),
        field('Administrator', input('administrator', { type: 'checkbox' }))),
      submit('Add user'))),
  ];
}
