// A finger on a simulated module, moved by the pointer or by keys.
import { ask, path, sleep } from './api.js';

/** Long enough for a touch controller that is polled to see each step. */
const STEP_MILLIS = 40;
const KEY_STEP = 1 / 16;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const within = (share) => Math.min(0.999, Math.max(0, share));

export const TOUCH_HELP = 'Arrow keys move the finger, Enter taps, and Shift with an arrow swipes.';

/** `surface` takes touches while it has a tabindex. `size()` gives the picture's width and height. */
export function attachFinger(surface, display, size, onFailure) {
  const mark = Object.assign(document.createElement('span'), { className: 'finger' });
  const steps = [];
  let sending = false;
  let at;

  function moveTo(x, y) {
    at = { x: within(x), y: within(y) };
    Object.assign(mark.style, { left: `${100 * at.x}%`, top: `${100 * at.y}%` });
  }

  async function send(step) {
    steps.push(step);
    if (sending) return;
    sending = true;
    while (steps.length > 0) {
      const { verb, point } = steps.shift();
      await ask('POST', path`page/displays/${display}/${verb}`, point).catch(onFailure);
      await sleep(STEP_MILLIS);
    }
    sending = false;
  }

  /** Of the moves that wait, only the last is kept. */
  function press(moving = false) {
    if (moving && steps.at(-1)?.moving) steps.pop();
    send({ verb: 'press', moving, point: { x: Math.floor(at.x * size().width), y: Math.floor(at.y * size().height) } });
  }

  const release = () => send({ verb: 'release' });

  function follow(event, moving) {
    const box = surface.getBoundingClientRect();
    moveTo((event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height);
    press(moving);
  }

  function swipe([dx, dy]) {
    for (const way of [-0.35, 0, 0.35]) {
      moveTo(0.5 + dx * way, 0.5 + dy * way);
      press();
    }
    release();
    moveTo(0.5, 0.5);
  }

  surface.addEventListener('pointerdown', (event) => {
    if (!surface.hasAttribute('tabindex') || event.button !== 0 || !event.isPrimary) return;
    surface.setPointerCapture(event.pointerId);
    follow(event, false);
  });
  surface.addEventListener('pointermove', (event) => {
    if (surface.hasPointerCapture(event.pointerId) && surface.hasAttribute('tabindex')) follow(event, true);
  });
  surface.addEventListener('lostpointercapture', () => surface.hasAttribute('tabindex') && release());
  surface.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (arrow && !event.shiftKey) {
      moveTo(at.x + arrow[0] * KEY_STEP, at.y + arrow[1] * KEY_STEP);
    } else if (event.repeat) {
      return;
    } else if (arrow) {
      swipe(arrow);
    } else {
      press();
      release();
    }
  });
  moveTo(0.5, 0.5);
  surface.append(mark);
}
