// Shows either the gateway or the editor, as the address says, so that each begins at the top of the page.
import { byId } from './dom.js';

function follow() {
  const editing = location.hash === '#editor';
  byId('editor').hidden = !editing;
  byId('displays').hidden = editing;
  byId('controls').hidden = editing;
  for (const link of document.querySelectorAll('nav a')) {
    link.ariaCurrent = link.hash === (location.hash || '#displays') ? 'page' : null;
  }
  // The browser could not scroll to what was still hidden.
  if (location.hash === '#controls') byId('controls').scrollIntoView();
  else scrollTo(0, 0);
}

export function showEditor() {
  location.hash = '#editor';
  follow();
}

addEventListener('hashchange', follow);
follow();
