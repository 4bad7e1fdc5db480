// Lists what people have done at the panels, and the devices that they can do it with.
import { ask, repeat } from './api.js';
import { byId, fromTemplate, keyedList, setText } from './dom.js';
import { capital } from './words.js';

const POLL_MILLIS = 500;
const MOST = 100;
const SUBJECTS = {
  tap: ({ button }) => button,
  change: ({ key, value }) => `${key} = ${value}`,
  dismiss: ({ alert }) => alert,
  alarm: ({ state, text }) => `${state}: ${text}`,
};
let events = [];

const showEvents = keyedList(byId('events'), (event) => event.id, (event) => {
  const element = fromTemplate('event-item');
  const [type, subject, display] = element.children;
  setText(type, event.type);
  setText(subject, SUBJECTS[event.type](event));
  setText(display, event.display ?? event.name);
  return { element };
});

/** Takes the status of the devices that are no displays. */
export const showInputs = keyedList(byId('inputs'), ({ kind, name }) => `${kind} ${name}`, ({ kind, name }) => {
  const element = Object.assign(document.createElement('li'), { className: 'lamp' });
  return {
    element,
    update({ state, wiring, problem, notes }) {
      setText(element, `${capital(kind)} ${name}: ${state}`);
      element.dataset.health = state === 'online' ? 'good' : 'bad';
      element.title = [problem, capital(wiring), ...notes].filter(Boolean).join('\n');
    },
  };
});

repeat(async () => {
  const news = (await ask('GET', `events?after=${events[0]?.id ?? ''}`)).events;
  events = [...news.reverse(), ...events].slice(0, MOST);
  showEvents(events);
  byId('events-note').hidden = events.length > 0;
  return POLL_MILLIS;
});
