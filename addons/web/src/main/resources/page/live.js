// Follows the gateway: the rack of displays, the problems, and whether it answers at all.
import { showAlarms } from './alarms.js';
import { ask, repeat } from './api.js';
import { createDisplay } from './display.js';
import { byId, keyedList, setText } from './dom.js';
import { showInputs } from './events.js';
import { byShape } from './glass.js';

const MOVING_MILLIS = 70;
const STILL_MILLIS = 250;
const MOVING_POLLS = 4;

/** A card keeps the place that it first got, also through a swap. */
const places = new Map();
const showDisplays = keyedList(byId('rack'), (display) => display.name, createDisplay);
const showProblems = keyedList(byId('problems'), (text) => text, (text) => ({
  element: Object.assign(document.createElement('li'), { textContent: text }),
}));

function showLink(text, health, outage = '') {
  setText(byId('link'), text);
  byId('link').dataset.health = health;
  setText(byId('outage'), outage);
  byId('outage').hidden = !outage;
  document.body.classList.toggle('unreachable', Boolean(outage));
}

function show({ devices, problems, alarms = [] }, panels) {
  const inputs = devices.filter((device) => device.kind !== 'display');
  const displays = devices
    .filter((device) => device.kind === 'display')
    .map((display) => ({ ...display, panel: panels.find((panel) => panel.name === display.name) }))
    .sort(byShape);
  for (const { name } of displays) places.set(name, places.get(name) ?? places.size);
  displays.sort((a, b) => places.get(a.name) - places.get(b.name));
  const troubles = [
    ...inputs.filter((input) => input.problem).map(({ kind, name, problem }) => `${kind} ${name}: ${problem}`),
    ...problems.map(({ source, message }) => `${source}: ${message}`),
  ];
  const online = displays.filter((display) => display.state === 'online').length;
  showDisplays(displays);
  showAlarms(alarms);
  showInputs(inputs);
  showProblems(troubles);
  byId('problems').hidden = troubles.length === 0;
  byId('no-displays').hidden = displays.length > 0;
  showLink(`${online} of ${displays.length} online`, online === displays.length ? 'good' : 'bad');
  return displays.map((display) => display.name);
}

/** Polls briskly while pictures move and slowly while they stand. `onDisplays` gets the displays' names. */
export function followGateway(onDisplays) {
  let pictures = new Map();
  let stillPolls = 0;
  repeat(async () => {
    let live;
    try {
      live = await ask('GET', `page/live?seen=${[...pictures.keys()].join(',')}`);
    } catch (error) {
      showLink('Reconnecting', 'bad', `${error.message} Trying again…`);
      throw error;
    }
    stillPolls = live.panels.some((panel) => panel.picture) ? 0 : stillPolls + 1;
    const panels = live.panels.map((panel) => ({ picture: pictures.get(panel.tag), ...panel }));
    pictures = new Map(panels.map((panel) => [panel.tag, panel.picture]));
    onDisplays(show(live.status, panels));
    return stillPolls < MOVING_POLLS ? MOVING_MILLIS : STILL_MILLIS;
  });
}
