/** A refusal, or a server that could not be reached (status 0). */
export class Refusal extends Error {
  constructor(status, problem) {
    super(problem.detail ?? problem.title ?? `The server answered ${status}.`);
    Object.assign(this, { status, problem });
  }
}

/** Who is signed in, as GET /session last said. */
export const session = { user: null, antiForgeryToken: null, openId: false };

/** An address under the API. Parameters that are null or empty are left out. */
export function address(path, parameters = {}) {
  const query = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value != null && value !== ''));
  return `/api/v1/${path}${query.size ? `?${query}` : ''}`;
}

export async function send(method, path, body, parameters) {
  const json = body !== undefined && !(body instanceof FormData);
  let response, text;
  try {
    response = await fetch(address(path, parameters), {
      method,
      body: json ? JSON.stringify(body) : body,
      headers: { 'X-Anti-Forgery': session.antiForgeryToken ?? '', ...json && { 'Content-Type': 'application/json' } },
      signal: body instanceof FormData ? null : AbortSignal.timeout(60_000),
    });
    text = await response.text();
  } catch {
    throw new Refusal(0, { detail: 'The server could not be reached. Check the connection and try again.' });
  }
  const answer = response.headers.get('Content-Type')?.includes('json') ? JSON.parse(text) : {};
  if (response.ok) return answer;
  if (response.status === 401 && session.user) dispatchEvent(new Event('signed-out'));
  throw new Refusal(response.status, answer);
}

export const get = (path, parameters) => send('GET', path, undefined, parameters);

export function withFile(file) {
  const body = new FormData();
  body.append('file', file);
  return body;
}
