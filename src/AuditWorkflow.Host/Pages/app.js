import { get, send, session } from './api.js';
import { h, redraw, statusBadge, waiting } from './dom.js';
import { explain } from './forms.js';
import { day } from './words.js';

const top = document.getElementById('top'), main = document.getElementById('page');

// Each page is fetched when it is first opened. The server decides who may see what; this only hides what it would refuse.
const auditPages = [
  { name: 'dashboard', label: 'Dashboard', roles: ['lead', 'viewer'], started: true },
  { name: 'worklist', label: 'Worklist', roles: ['lead', 'auditor'], started: true },
  { name: 'setup', label: 'Set-up', roles: ['lead'] },
  { name: 'team', label: 'Team', roles: ['lead', null] },
  { name: 'report', label: 'Report', roles: ['lead', 'viewer'], started: true },
];

let visit = new AbortController();

async function show() {
  visit.abort();
  visit = new AbortController();
  const [path, search] = location.hash.slice(2).split('?');
  const context = { query: new URLSearchParams(search), leaving: visit.signal, reload: show };
  let content;
  try {
    await signIn(path, context);
    content = await page(path.split('/'), context);
  } catch (failure) {
    content = [explain(failure), h('button', { onclick: show }, 'Try again')];
  }
  if (context.leaving.aborted) return;
  redraw(top, header());
  redraw(main, content);
  document.title = [main.querySelector('h1')?.textContent, 'AuditWorkflow'].filter(Boolean).join(' – ');
  (main.querySelector('[autofocus]') ?? main).focus({ preventScroll: true });
}

// A token in a link sits after the #, which a browser never sends, and leaves the address at once.
async function signIn(path, { query }) {
  const token = query.get('token');
  if (token) history.replaceState(null, '', `#/${path}`);
  if (token || !session.user) Object.assign(session, await (token ? send('POST', 'session', { token }) : get('session')));
}

async function page([section, id, name], context) {
  const open = async (module, extra) => (await import(`./${module}.js`)).default({ ...context, ...extra });
  if (!session.user) return open('sign-in');
  if (section === 'users') return open('users');
  if (section === 'calculators') return open('calculators', { name: id });
  if (section !== 'audits' || !id) return open('audits');

  const audit = await auditOf(id);
  const offered = auditPages.filter(one => one.roles.includes(audit.role) && !(one.started && audit.status === 'draft'));
  const current = offered.find(one => one.name === name) ?? offered[0];
  const status = h('span');
  const showStatus = word => redraw(status, statusBadge(word));
  showStatus(audit.status);
  return [
    h('div', { class: 'title' }, h('h1', null, audit.name), status, h('small', null, `As of ${day(audit.settings.asOf)}`)),
    offered.length > 1 && h('nav', { class: 'tabs', 'aria-label': 'This audit' }, offered.map(one =>
      h('a', { href: `#/audits/${audit.id}/${one.name}`, 'aria-current': one === current && 'page' }, one.label))),
    current
      ? await open(current.name, { audit, showStatus })
      : waiting('This audit has not started yet. Come back when its lead has started it.'),
  ];
}

// An administrator who is not a member sees an audit only in the list.
async function auditOf(id) {
  try {
    return await get(`audits/${encodeURIComponent(id)}`);
  } catch (failure) {
    const listed = failure.status === 403 && (await get('audits')).items.find(audit => audit.id === id);
    if (listed) return listed;
    throw failure;
  }
}

function forget() {
  session.user = null;
  show();
}

const header = () => [
  h('a', { class: 'brand', href: '#/' }, 'AuditWorkflow'),
  session.user && [
    h('a', { href: '#/' }, 'Audits'),
    h('a', { href: '#/calculators' }, 'Calculators'),
    session.user.administrator && h('a', { href: '#/users' }, 'Users'),
    h('button', { class: 'link', onclick: () => send('DELETE', 'session').finally(forget) },
      'Sign out', h('span', { class: 'wide-only' }, `\u00a0${session.user.name}`)),
  ],
];

addEventListener('hashchange', show);
addEventListener('signed-out', forget);
show();
