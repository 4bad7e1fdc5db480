// Four keys and a knob, worked by the pointer or the keyboard.
import { byId } from './dom.js';

const KEYS = {
  ArrowRight: 'next',
  ArrowDown: 'next',
  ArrowLeft: 'previous',
  ArrowUp: 'previous',
  Enter: 'select',
  ' ': 'select',
  Escape: 'back',
  Backspace: 'back',
};
const STEPS = { next: 1, previous: -1 };
const DETENT_DEGREES = 30;
/** Nearer to its middle than this share of its width, the pointer's angle means nothing. */
const HUB = 0.15;
/** A mouse's wheel scrolls about this far a notch, and a touchpad in many small steps. */
const WHEEL_PIXELS = 50;
const HELP = 'Drag round or scroll to turn, click to select. Arrow keys turn, Enter selects, and Escape goes back.';

const shortestTurn = (degrees) => degrees - 360 * Math.round(degrees / 360);

/** Fills `pad` with the keys of what is called `name`. `send` takes each key that is pressed, and may be slow. */
export function attachKeys(pad, name, send, onFailure) {
  pad.append(byId('keys').content.cloneNode(true));
  const knob = pad.querySelector('.knob');
  const waiting = [];
  let degrees = 0;
  let drag = null;
  let scrolled = 0;

  /** One at a time and in order. After a failure the rest would land in the wrong place, so they are dropped. */
  async function press(key) {
    if (waiting.push(key) > 1) return;
    try {
      while (waiting.length > 0) {
        await send(waiting[0]);
        waiting.shift();
      }
    } catch (error) {
      waiting.length = 0;
      onFailure(error);
    }
  }

  function turn(key) {
    degrees += (STEPS[key] ?? 0) * DETENT_DEGREES;
    knob.style.setProperty('--turn', `${degrees}deg`);
    press(key);
  }

  function angleOf({ clientX, clientY }) {
    const { left, top, width } = knob.getBoundingClientRect();
    const [x, y] = [clientX - left - width / 2, clientY - top - width / 2];
    return Math.hypot(x, y) < HUB * width ? null : (Math.atan2(y, x) * 180) / Math.PI;
  }

  for (const button of pad.querySelectorAll('[name]')) {
    button.addEventListener('click', () => press(button.name));
  }
  knob.title = HELP;
  knob.ariaLabel = `Knob of ${name}. ${HELP}`;
  knob.addEventListener('keydown', (event) => {
    const key = KEYS[event.key];
    if (!key || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // A held arrow repeats only as fast as the gateway follows, so nothing runs on after it is let go.
    if (!event.repeat || (key in STEPS && waiting.length === 0)) turn(key);
  });
  knob.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    knob.setPointerCapture(event.pointerId);
    drag = { angle: angleOf(event), x: event.clientX, y: event.clientY, moved: false };
  });
  knob.addEventListener('pointermove', (event) => {
    if (!drag) return;
    drag.moved ||= Math.hypot(event.clientX - drag.x, event.clientY - drag.y) > HUB * knob.offsetWidth;
    const angle = angleOf(event);
    if (angle === null || drag.angle === null) {
      drag.angle = angle;
      return;
    }
    const detents = Math.trunc(shortestTurn(angle - drag.angle) / DETENT_DEGREES);
    drag.angle += detents * DETENT_DEGREES;
    drag.moved ||= detents !== 0;
    for (let step = 0; step < Math.abs(detents); step++) turn(detents > 0 ? 'next' : 'previous');
  });
  knob.addEventListener('pointerup', () => drag && !drag.moved && press('select'));
  knob.addEventListener('lostpointercapture', () => {
    drag = null;
  });
  // Only with the focus, so that scrolling the page past a knob changes no setpoint.
  knob.addEventListener('wheel', (event) => {
    if (document.activeElement !== knob) return;
    event.preventDefault();
    scrolled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * WHEEL_PIXELS;
    if (Math.abs(scrolled) < WHEEL_PIXELS) return;
    turn(scrolled > 0 ? 'next' : 'previous');
    scrolled = 0;
  }, { passive: false });
}
