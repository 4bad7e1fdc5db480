// One display's card: its glass, its keys, its health and its buttons.
import { ask, path } from './api.js';
import { act, fromTemplate, say, setText } from './dom.js';
import { Glass, isBroad } from './glass.js';
import { attachKeys } from './keys.js';
import { openSwap } from './swap.js';
import { attachFinger, TOUCH_HELP } from './touch.js';
import { capital, count, duration, percent } from './words.js';

const WEAR_MILLIS = 5000;
const HEALING = 'the picture heals at the next refresh (see oled.care).';

function health({ state, power }) {
  return state === 'online' && power !== 'on' ? `Online, ${power === 'off' ? 'nothing to show' : power}` : capital(state);
}

function counters({ frames, busMicros, errors, recoveries }) {
  const troubles = errors + recoveries > 0 ? [count(errors, 'error'), count(recoveries, 'recovery', 'recoveries')] : [];
  return [count(frames, 'frame'), `${duration(busMicros / 1e6)} on the bus`, ...troubles].join(' · ');
}

function wearCaption({ recordedSeconds, worstSeconds, shareOfLife }) {
  const life = shareOfLife === undefined ? '' : `: by estimate, ${percent(shareOfLife)} of its rated life`;
  return `Wear over ${duration(recordedSeconds)}. The worst pixel, drawn brightest, has had ${duration(worstSeconds)}${life}.`;
}

function caption({ panel, state }) {
  if (!panel) return 'No picture until its settings are corrected';
  if (panel.plugged === false) return 'Unplugged';
  return panel.plugged === null && state === 'offline' ? 'What it will show once it answers' : '';
}

/** `update` takes the display's status, with its `panel` from the live view. */
export function createDisplay({ name }) {
  const element = fromTemplate('display-card');
  const part = (selector) => element.querySelector(selector);
  const button = (which) => part(`[name=${which}]`);
  const glass = new Glass(part('.glass'));
  let display;
  let wear = null;
  let wearReadAt = 0;

  const onClick = (which, action) => button(which).addEventListener('click', () => {
    if (button(which).ariaDisabled !== 'true') act(element, part('output'), action);
  });
  const simulate = (verb) => ask('POST', path`page/displays/${name}/${verb}`);
  const showsWear = () => button('wear').ariaPressed === 'true';

  async function readWear() {
    wearReadAt = performance.now();
    wear = await ask('GET', path`page/displays/${name}/wear`);
  }

  onClick('swap', () => openSwap(display));
  onClick('use', () => ask('POST', path`displays/${name}/use`));
  onClick('wear', async () => {
    if (!showsWear()) await readWear();
    button('wear').ariaPressed = String(!showsWear());
  });
  onClick('noise', async () => {
    await simulate('noise');
    return `Noise causes no bus error, so ${HEALING}`;
  });
  onClick('plug', async () => {
    const { panel, state } = display;
    await simulate(panel.plugged ? 'unplug' : 'plug');
    return !panel.plugged && state === 'online' ? `The bus did not show the outage, so ${HEALING}` : '';
  });
  const onFailure = (error) => say(part('output'), error.message, true);
  attachFinger(glass.element, name, () => display, onFailure);
  attachKeys(part('.keypad'), name, (key) => ask('POST', path`displays/${name}/key`, key), onFailure);
  element.dataset.name = element.ariaLabel = name;
  setText(part('h3'), name);

  function updateGlass({ panel }) {
    const heat = Boolean(panel) && showsWear();
    const touchable = Boolean(panel?.touch && panel.plugged) && !heat;
    if (heat && performance.now() - wearReadAt > WEAR_MILLIS) readWear().catch(() => {});
    if (touchable) glass.element.tabIndex = 0;
    else glass.element.removeAttribute('tabindex');
    glass.element.role = touchable ? 'application' : 'img';
    glass.element.ariaLabel = heat ? `Wear map of ${name}` : `Picture on ${name}. ${touchable ? TOUCH_HELP : ''}`.trim();
    glass.element.title = touchable ? `Click to tap, drag to swipe. ${TOUCH_HELP}` : '';
    part('.glass').hidden = !panel;
    if (panel) glass.show(heat ? wear.picture : panel.picture, { heat, light: heat ? 1 : panel.light });
    setText(part('.caption'), heat ? wearCaption(wear) : caption(display));
  }

  function update(latest) {
    display = latest;
    const { panel, state } = display;
    element.classList.toggle('broad', isBroad(display));
    updateGlass(display);
    setText(part('.module'), display.module);
    setText(part('.size'), panel ? `${display.width}×${display.height}` : '');
    setText(part('.lamp'), health(display));
    part('.lamp').dataset.health = state === 'online' ? 'good' : 'bad';
    part('.lamp').title = `Since ${new Date(display.since).toLocaleString()}`;
    part('.active').hidden = !display.active;
    part('.touch').hidden = !panel?.touch;
    setText(part('.wiring'), capital(display.wiring));
    part('.wiring').title = display.notes.join('\n');
    setText(part('.counters'), panel ? counters(display) : '');
    setText(part('.problem'), display.problem ?? '');
    button('use').ariaDisabled = String(display.active || state !== 'online');
    button('wear').hidden = part('.keypad').hidden = !panel;
    part('.bench').hidden = (panel?.plugged ?? null) === null;
    setText(button('plug'), panel?.plugged ? 'Unplug' : 'Plug in');
  }

  return { element, update };
}
