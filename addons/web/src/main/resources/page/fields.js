// The editor's fields: one for each key of a screen, with room for its problem and its notes.
import { byId, fromTemplate, setText } from './dom.js';
import { capital, count } from './words.js';

const ROWS = Array.from({ length: 12 }, (_, index) => `row.${index + 1}`);
const FEWEST_ROWS = 4;

/** Each with what applies while it is empty. */
const OPTIONS = {
  display: 'the active one; * for all',
  priority: '0',
  duration: '10s',
  when: 'always; or such as cpu > 80',
  lifetime: 'off; older values show as a dash',
  strip: 'false',
  font: 'chosen for the panel',
  menu: 'false; a menu takes no turn',
  awake: 'false; true keeps the panel from sleeping',
  language: 'as in oled.care; or such as de',
  pin: 'as it is; 3 to 8 digits, or off',
};

const fields = new Map();

function addField(parent, key, placeholder = '') {
  const element = fromTemplate('screen-field');
  const [label, input, problem, note] = element.children;
  setText(label, capital(key.replace(/^row\./, 'row ')));
  label.htmlFor = input.id = `field-${key}`;
  problem.id = `problem-${key}`;
  note.id = `note-${key}`;
  input.placeholder = placeholder;
  input.setAttribute('aria-describedby', `${problem.id} ${note.id}`);
  parent.append(element);
  fields.set(key, { element, input, problem, note });
}

/** Keeps one empty row after the last that is in use. */
export function revealRows() {
  const inUse = ({ input }) => input.value !== '' || input === document.activeElement;
  const last = ROWS.findLastIndex((key) => inUse(fields.get(key)));
  ROWS.forEach((key, index) => {
    fields.get(key).element.hidden = index >= Math.max(FEWEST_ROWS, last + 2);
  });
}

/** A key that the editor does not know gets a field too, so that it can be seen and emptied. */
export function fill(settings) {
  fields.clear();
  byId('screen-rows').replaceChildren();
  byId('screen-options').replaceChildren();
  for (const key of ['name', 'title', ...ROWS]) addField(byId('screen-rows'), key);
  for (const [key, placeholder] of Object.entries(OPTIONS)) addField(byId('screen-options'), key, placeholder);
  for (const [key, value] of Object.entries(settings)) {
    if (!fields.has(key)) addField(byId('screen-rows'), key);
    fields.get(key).input.value = value;
  }
  fields.get('name').input.required = true;
  revealRows();
}

export function read() {
  return Object.fromEntries([...fields].map(([key, { input }]) => [key, input.value.trim()]).filter(([, value]) => value));
}

export const focusField = (key, options) => fields.get(key).input.focus(options);

const withoutKey = (key, message) => (message.startsWith(`${key}: `) ? message.slice(key.length + 2) : message);

/** Both are by key; the empty key's are about the whole screen. Returns the first key that has a problem. */
export function showFindings(problems, notes) {
  let first;
  for (const [key, { input, problem, note }] of fields) {
    const known = key === 'name' || key === 'title' || ROWS.includes(key) || Object.hasOwn(OPTIONS, key);
    const wrong = known ? Boolean(problems[key]) : Boolean(input.value && problems['']);
    setText(problem, withoutKey(key, problems[key] ?? ''));
    setText(note, (notes[key] ?? []).map((text) => withoutKey(key, text)).join('\n'));
    input.ariaInvalid = String(wrong);
    if (wrong) first ??= key;
    if (wrong && Object.hasOwn(OPTIONS, key)) byId('screen-more').open = true;
  }
  setText(byId('screen-problem'), problems[''] ?? '');
  setText(byId('screen-note'), (notes[''] ?? []).join('\n'));
  const hiddenNotes = Object.keys(OPTIONS).flatMap((key) => notes[key] ?? []);
  setText(byId('more-notes'), hiddenNotes.length > 0 ? count(hiddenNotes.length, 'note') : '');
  return first;
}
