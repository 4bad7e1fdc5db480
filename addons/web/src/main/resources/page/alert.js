// Sends and ends alerts.
import { ask, path } from './api.js';
import { act, byId, keyedList, onSubmit } from './dom.js';

const form = byId('alert-form');
const showChoices = keyedList(form.elements.display, ([, value]) => value, ([label, value]) => ({
  element: new Option(label, value),
}));

export function offerDisplays(names) {
  showChoices([['Active', ''], ['All', '*'], ...names.map((name) => [name, name])]);
}

onSubmit(form, ({ text, display, duration }) =>
  ask('POST', path`alert?display=${display.value}&duration=${duration.value}`, text.value));

form.elements.clear.addEventListener('click', () =>
  act(form, form.querySelector('output'), () => ask('POST', path`clear?display=${form.elements.display.value}`)));
