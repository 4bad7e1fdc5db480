// Lists the alarms that stand, and acknowledges them.
import { ask, path } from './api.js';
import { act, byId, fromTemplate, keyedList, setText } from './dom.js';

const showList = keyedList(byId('alarms'), ({ name, since }) => `${name} ${since}`, ({ name }) => {
  const element = fromTemplate('alarm-item');
  const [text, facts, said, button] = element.children;
  button.ariaLabel = `Acknowledge ${name}`;
  button.addEventListener('click', () => act(element, said, () => ask('POST', path`alarms/${name}/acknowledge`)));
  return {
    element,
    update(alarm) {
      const raised = alarm.since && `raised ${new Date(alarm.since).toLocaleString()}`;
      setText(text, alarm.text);
      setText(facts, [name, raised, alarm.active ? 'active' : 'ended', alarm.acknowledged && 'acknowledged'].filter(Boolean).join(' · '));
      button.hidden = alarm.acknowledged;
    },
  };
});

export function showAlarms(alarms) {
  showList(alarms);
  byId('alarms').hidden = alarms.length === 0;
}
