// Asks for the token, and keeps it for this tab.
import { byId, say } from './dom.js';

const KEY = 'oled.token';
const dialog = byId('token');
const form = dialog.querySelector('form');
let token = remembered(() => sessionStorage.getItem(KEY));
let asking = null;

/** A browser may forbid storage; the token then lasts until the page is left. */
function remembered(access) {
  try {
    return access();
  } catch {
    return null;
  }
}

export const currentToken = () => token;

/** Resolves once there is a token to try in the place of `refused`. Requests that fail together ask once. */
export async function replaceToken(refused) {
  if (refused !== token) return;
  asking ??= new Promise((resolve) => {
    say(form.querySelector('output'), refused === null ? '' : 'That token was refused.', true);
    dialog.onclose = () => asking && !dialog.open && dialog.showModal();
    form.onsubmit = (event) => {
      event.preventDefault();
      token = form.elements.token.value.trim();
      remembered(() => sessionStorage.setItem(KEY, token));
      asking = null;
      form.reset();
      dialog.close();
      resolve();
    };
    dialog.showModal();
  });
  await asking;
}
