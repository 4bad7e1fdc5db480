// Requests to the gateway, and the loops that repeat them.
import { currentToken, replaceToken } from './token.js';

const READ_MILLIS = 8000;
const CHANGE_MILLIS = 35000;
const RETRY_MILLIS = 1000;

/** A template tag that encodes what it is given: path`screens/${name}`. */
export const path = (parts, ...names) => String.raw(parts, ...names.map(encodeURIComponent));

export const sleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

/** Returns the reply's JSON, if it has any. A failure's message is for the user. */
export async function ask(method, route, body) {
  const token = currentToken();
  let response;
  let text;
  try {
    response = await fetch(`api/${route}`, {
      method,
      body: typeof body === 'object' ? JSON.stringify(body) : body,
      headers: token === null ? {} : { Authorization: `Bearer ${token}` },
      signal: AbortSignal.timeout(method === 'GET' ? READ_MILLIS : CHANGE_MILLIS),
    });
    text = await response.text();
  } catch {
    throw new Error('The gateway does not answer.');
  }
  if (response.status === 401) {
    await replaceToken(token);
    return ask(method, route, body);
  }
  const type = response.headers.get('Content-Type') ?? '';
  if (!response.ok) {
    throw new Error(type.startsWith('text/plain') ? text.trim() : `The gateway answered with status ${response.status}.`);
  }
  return type.startsWith('application/json') ? JSON.parse(text) : undefined;
}

/**
 * Runs `step` again and again while the tab is visible, one run at a time. It returns the milliseconds to wait, and
 * is tried again if it throws. The function that is returned brings the next run forward.
 */
export function repeat(step) {
  let hurried = false;
  let wake = () => {};
  const hurry = () => {
    hurried = true;
    wake();
  };
  document.addEventListener('visibilitychange', hurry);
  queueMicrotask(async () => {
    for (;;) {
      hurried = false;
      const pause = document.hidden ? Infinity : await step().catch(() => RETRY_MILLIS);
      if (hurried) continue;
      await new Promise((resolve) => {
        wake = resolve;
        if (pause !== Infinity) setTimeout(resolve, pause);
      });
    }
  });
  return hurry;
}
