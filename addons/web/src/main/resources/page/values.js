// Lists and sets live values.
import { ask, path, repeat } from './api.js';
import { byId, fromTemplate, keyedList, onSubmit, setText } from './dom.js';

const POLL_MILLIS = 1000;
const form = byId('value-form');
/** Once there are more values than one reply holds, the key that is being typed narrows the list. */
let crowded = false;

const showValues = keyedList(byId('values'), ([key]) => key, ([key]) => {
  const element = fromTemplate('value-item');
  const shown = element.querySelector('span');
  setText(element.querySelector('code'), key);
  element.querySelector('button').addEventListener('click', () => {
    form.elements.key.value = key;
    form.elements.text.value = shown.textContent;
    form.elements.text.focus();
    form.elements.text.select();
  });
  return { element, update: ([, text]) => setText(shown, text) };
});

const refresh = repeat(async () => {
  const prefix = crowded ? form.elements.key.value.trim() : '';
  const { values, more } = await ask('GET', path`values?prefix=${prefix}`);
  const entries = Object.entries(values);
  crowded = more || prefix !== '';
  showValues(entries);
  setText(byId('values-note'), more ? 'There are more: type the start of a key.' : 'No values yet.');
  byId('values-note').hidden = !more && (entries.length > 0 || prefix !== '');
  return POLL_MILLIS;
});

form.elements.key.addEventListener('input', () => crowded && refresh());

onSubmit(form, async ({ key, text, lifetime }) => {
  await ask('PUT', path`values/${key.value.trim()}?lifetime=${lifetime.value}`.replaceAll('%2F', '/'), text.value);
  refresh();
  return text.value ? '' : 'Removed, since the value was empty.';
});
