// Lists and sets live values.
import { ask, path, repeat } from './api.js';
import { byId, fromTemplate, keyedList, onSubmit, setText } from './dom.js';

const POLL_MILLIS = 1000;
/** A built-in value is there only while a screen uses it. Its row stays this long, so that the list does not jump at each turn. */
const LINGER_MILLIS = 120_000;
const seenAt = new Map();
const form = byId('value-form');
/** Once there are more values than one reply holds, the key that is being typed narrows the list. */
let crowded = false;

const showValues = keyedList(byId('values'), ([key]) => key, ([key]) => {
  const element = fromTemplate('value-item');
  const shown = element.querySelector('span');
  setText(element.querySelector('code'), key);
  element.querySelector('button').addEventListener('click', () => {
    form.elements.key.value = key;
    form.elements.text.value = shown.classList.contains('gone') ? '' : shown.textContent;
    form.elements.text.focus();
    form.elements.text.select();
  });
  return {
    element,
    update([, text]) {
      setText(shown, text ?? '–');
      shown.classList.toggle('gone', text === undefined);
    },
  };
});

/** With no text for the keys that have just gone. */
function withLingering(values) {
  const now = performance.now();
  for (const key of Object.keys(values)) seenAt.set(key, now);
  for (const [key, time] of seenAt) {
    if (time < now - (crowded ? 0 : LINGER_MILLIS)) seenAt.delete(key);
  }
  return [...seenAt.keys()].sort().map((key) => [key, Object.hasOwn(values, key) ? values[key] : undefined]);
}

const refresh = repeat(async () => {
  const prefix = crowded ? form.elements.key.value.trim() : '';
  const { values, more } = await ask('GET', path`values?prefix=${prefix}`);
  crowded = more || prefix !== '';
  const entries = withLingering(values);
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
