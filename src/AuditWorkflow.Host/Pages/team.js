import { get, send } from './api.js';
import { card, h, quiet, redraw, table } from './dom.js';
import { action, field, fields, form, input, names, select, submit } from './forms.js';
import { notificationsCard } from './team-notifications.js';
import { capital } from './words.js';

const roles = [['auditor', 'Auditor: records files'], ['viewer', 'Viewer: sees results'], ['lead', 'Lead: runs the audit']];

export default async function team(context) {
  const path = `audits/${context.audit.id}`, list = h('div'), outcome = h('div');

  const show = ({ items }) => redraw(list, table([
    ['Member', member => member.user],
    ['Role', member => capital(member.role)],
    ['Branches', member => member.branches?.join('; ') ?? 'All', 'names'],
    ['', member => action('Remove', outcome, async () => show(await send('DELETE', `${path}/members/${member.userId}`)))],
  ], items));

  async function add({ user, role, branches }, element) {
    show(await send('POST', `${path}/members`, { user, role, branches: names(branches) }));
    element.reset();
  }

  show(await get(`${path}/members`));
  return [
    card('Members', list, outcome, form(add,
      h('h3', null, 'Add a member, or change one'),
      fields(
        field('User name', input('user', { required: true }), 'An administrator adds users.'),
        field('Role', select('role', roles, 'auditor')),
        field('Only these branches', input('branches'), 'For an auditor. Put ; between names.')),
      submit('Save member'))),
    context.audit.role === 'lead'
      ? await notificationsCard(path, context.leaving)
      : quiet('You manage this audit’s members as an administrator.'),
  ];
}
