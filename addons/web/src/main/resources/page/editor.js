// Writes a screen, previews it on every module, and saves it.
import { ask, path, repeat } from './api.js';
import { act, byId, fromTemplate, keyedList, onSubmit, say, setText } from './dom.js';
import { fill, focusField, read, revealRows, showFindings } from './fields.js';
import { showAsFile } from './file.js';
import { byShape, Glass, isBroad } from './glass.js';
import { attachKeys } from './keys.js';
import { clearSamples, offerSamples, samples } from './samples.js';
import { showEditor } from './views.js';
import { count } from './words.js';

const PREVIEW_MILLIS = 250;
const MOST_KEYS = 500;
const SAMPLE = {
  name: 'hello',
  title: '{icon bolt} Hello',
  'row.1': 'Time | {clock HH:mm:ss}',
  'row.2': 'Memory | {bar memory} {memory 0}%',
  'row.3': 'CPU | {trend cpu} {cpu 0}%',
};

const form = byId('screen-form');
const said = byId('screen-said');
let savedName = null;
let savedSettings;
let changedAt = 0;
let inView = false;
/** Counted from 0; null while the pages turn by themselves. */
let page = null;
let mostPages = 1;
/** The keys that have been pressed on the previews since the screen was last changed. */
let pressed = [];

const showPreviews = keyedList(byId('previews'), (module) => module.name, ({ name, size, picture }) => {
  const element = fromTemplate('preview');
  const glass = new Glass(element.querySelector('.glass'));
  glass.element.ariaLabel = `Preview on ${name}`;
  element.classList.toggle('broad', isBroad(picture));
  return {
    element,
    update({ picture, pages }) {
      const paging = page === null || pressed.length > 0 ? count(pages, 'page') : `page ${(page % pages) + 1} of ${pages}`;
      setText(element.querySelector('figcaption'), [name, size, ...(pages > 1 ? [paging] : [])].join(' · '));
      glass.show(picture);
    },
  };
});

/** Returns the first key that is wrong. */
async function preview() {
  const millis = Math.round(performance.now() - changedAt) % 2 ** 31;
  const draft = read();
  if (pressed.length > 0) draft['pressed:'] = pressed.join(' ');
  for (const [key, text] of Object.entries(samples())) draft[`sample:${key}`] = text;
  const { modules, problems, notes, missingKeys } = await ask('POST', `page/preview?millis=${millis}&page=${page ?? ''}`, draft);
  mostPages = Math.max(1, ...modules.map((module) => module.pages));
  showPreviews(modules.sort((a, b) => byShape(a.picture, b.picture)));
  offerSamples(missingKeys);
  byId('paging').classList.toggle('idle', mostPages === 1 && pressed.length === 0);
  return showFindings(problems, notes);
}

const refresh = repeat(async () => {
  await preview();
  return inView ? PREVIEW_MILLIS : Infinity;
});

function play(keys) {
  pressed = keys;
  for (const button of byId('paging').children) button.hidden = (button.id === 'start-again') === (keys.length === 0);
  changedAt = performance.now();
  refresh();
}

function changed() {
  say(said, '');
  showAsFile(read());
  play([]);
}

function press(key) {
  if (pressed.length === MOST_KEYS) throw new Error(`A preview takes ${MOST_KEYS} keys. Start again.`);
  play([...pressed, key]);
}

function goToPage(wanted) {
  page = wanted === null ? null : (wanted + mostPages) % mostPages;
  byId('pages-turn').ariaPressed = String(page === null);
  changed();
}

function settle(name) {
  savedName = name;
  savedSettings = JSON.stringify(read());
  setText(byId('editing'), name === null ? 'A new screen' : `Editing ${name}`);
  byId('delete-screen').hidden = name === null;
}

function open(name, settings) {
  if (JSON.stringify(read()) !== savedSettings && !confirm('Drop the changes that are not saved?')) return;
  fill(settings);
  clearSamples();
  settle(name);
  goToPage(null);
  showEditor();
  focusField(name === null ? 'name' : 'title', { preventScroll: true });
}

export const editNew = () => open(null, {});

export const editScreen = async (name) => open(name, { ...(await ask('GET', path`screens/${name}`)), name });

form.addEventListener('input', () => {
  revealRows();
  changed();
});

// Enter in a sample's field must not save the screen.
byId('sample-fields').addEventListener('keydown', (event) => event.key === 'Enter' && event.preventDefault());

byId('page-before').addEventListener('click', () => goToPage((page ?? 0) - 1));
byId('page-after').addEventListener('click', () => goToPage((page ?? -1) + 1));
byId('pages-turn').addEventListener('click', () => goToPage(page === null ? 0 : null));
byId('start-again').addEventListener('click', () => play([]));
attachKeys(byId('preview-keys'), 'the previews', press, (error) => say(said, error.message, true));

onSubmit(form, async () => {
  const wrong = await preview();
  if (wrong) {
    focusField(wrong);
    throw new Error('Not saved: correct what is marked first.');
  }
  const { name = '', ...settings } = read();
  const { screens } = await ask('GET', 'screens');
  const taken = name !== savedName && screens.some((screen) => screen.name.toLowerCase() === name.toLowerCase());
  if (taken && !confirm(`Replace the screen ${name}?`)) return 'Not saved.';
  await ask('PUT', path`screens/${name}`, settings);
  settle(name);
  return `Saved as ${name}.`;
});

byId('delete-screen').addEventListener('click', () => act(form, said, async () => {
  const name = savedName;
  if (!confirm(`Delete the screen ${name}?`)) return '';
  await ask('DELETE', path`screens/${name}`);
  settle(null);
  focusField('name');
  return `Deleted ${name}. Save to bring it back.`;
}));

new IntersectionObserver((entries) => {
  inView = entries.at(-1).isIntersecting;
  refresh();
}).observe(byId('editor'));

fill(SAMPLE);
settle(null);
showAsFile(read());
