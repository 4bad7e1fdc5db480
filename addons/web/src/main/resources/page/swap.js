// The dialog that replaces a display's module.
import { ask, path } from './api.js';
import { byId, onSubmit, say, setText } from './dom.js';

const dialog = byId('swap');
const form = dialog.querySelector('form');
let display;

function settingsIn(text) {
  const lines = text.split('\n').filter((line) => line.trim());
  return Object.fromEntries(lines.map((line) => {
    const pair = /^([^=]+)=(.*)$/.exec(line);
    if (!pair) throw new Error(`“${line}” is no setting: write KEY = VALUE.`);
    return [pair[1].trim(), pair[2].trim()];
  }));
}

export async function openSwap({ name, module }) {
  const modules = await ask('GET', 'page/modules');
  display = name;
  form.reset();
  form.elements.module.replaceChildren(...modules.map((each) =>
    new Option(`${each.name} · ${each.size} · ${each.controller}`, each.name, false, each.name === module)));
  setText(dialog.querySelector('h2 span'), name);
  say(form.querySelector('output'), '');
  dialog.showModal();
}

form.elements.cancel.addEventListener('click', () => dialog.close());

onSubmit(form, async ({ module, settings }) => {
  await ask('POST', path`displays/${display}/swap`, { ...settingsIn(settings.value), module: module.value });
  dialog.close();
});
