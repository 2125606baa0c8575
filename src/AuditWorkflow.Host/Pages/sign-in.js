import { send, session } from './api.js';
import { h, note } from './dom.js';
import { field, form, input, row, submit } from './forms.js';

const troubles = new Map([
  ['unknown', 'You signed in, but you are not a user here. Ask an administrator to add you.'],
  ['failed', 'Signing in through your organisation did not work. Try again.'],
]);

export default function signIn({ query, reload }) {
  const trouble = troubles.get(query.get('openid'));
  const withToken = async ({ token }) => {
    Object.assign(session, await send('POST', 'session', { token }));
    reload();
  };
  return h('section', { class: 'card narrow' },
    h('h1', null, 'Sign in'),
    trouble && note('error', trouble),
    isSecureContext
      ? form(withToken,
        field('Token', input('token', { type: 'password', required: true, autofocus: true, autocomplete: 'current-password' }),
          'An administrator gives you this.'),
        row(submit('Sign in'), session.openId && h('a', { class: 'button', href: '/sign-in/openid' }, 'Sign in through your organisation')))
      : note('error', 'This address is not secure, so a token would travel in the clear. Ask the operator for the https address.'));
}
