// Draws a picture as its module shows it. Every dot covers whole device pixels, so it is crisp at any zoom.

const UNLIT = 0.045;
const GAMMA = 1.6;
const LARGEST_PITCH = 9;
const TALLEST = 330;
const HEAT = [[38, 24, 84], [150, 44, 112], [240, 110, 50], [255, 236, 150]];

/** A character module leaves out one dot between its cells. */
const place = (index, axis) => index + (axis.cell ? Math.floor(index / axis.cell) : 0);

/** Whether the picture is worth two columns. */
export const isBroad = (picture) => picture.width >= 200;

/** Tall glass first, so that neighbours are about as tall as each other. */
export const byShape = (a, b) => (b.height ?? 0) - (a.height ?? 0) || isBroad(a) - isBroad(b);

function litColour(share, rgb) {
  const alpha = share === 0 ? UNLIT : UNLIT + (1 - UNLIT) * share ** (1 / GAMMA);
  return [rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255 * alpha];
}

function heatColour(share) {
  if (share === 0) return [255, 255, 255, 255 * UNLIT];
  const at = share * (HEAT.length - 1);
  const from = HEAT[Math.floor(at)];
  const to = HEAT[Math.ceil(at)];
  return [...from.map((channel, index) => channel + (to[index] - channel) * (at % 1)), 255];
}

/** One pixel a dot. */
function dotsOf(picture, colourOf) {
  const { width, height, white, x, y } = picture;
  const colours = Array.from({ length: white + 1 }, (_, level) => colourOf(level / white, picture.rgb));
  const packed = atob(picture.levels);
  const bits = white === 1 ? 1 : 4;
  const image = new ImageData(place(width - 1, x) + 1, place(height - 1, y) + 1);
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at += bits) {
      const level = (packed.charCodeAt(at >> 3) >> (at & 7)) & white;
      image.data.set(colours[level], 4 * (place(row, y) * image.width + place(column, x)));
    }
  }
  return image;
}

/** Cuts the gaps between dots along one axis. A gap narrower than a pixel becomes a fainter one. */
function cutGaps(context, count, step, axis, cut) {
  if (step < 3) return;
  const gap = step * (1 - axis.dot / axis.pitch);
  const thickness = Math.max(1, Math.round(gap));
  context.globalAlpha = Math.min(1, gap / thickness);
  for (let index = 1; index <= count; index++) cut(index * step - thickness, thickness);
}

export class Glass {
  #halo = Object.assign(document.createElement('canvas'), { className: 'halo' });
  #sharp = Object.assign(document.createElement('canvas'), { className: 'sharp' });
  #frame;
  #picture = null;
  #drawnFor = '';

  /** The element that is exactly as large as the picture. */
  element = Object.assign(document.createElement('div'), { className: 'dots', role: 'img' });

  /** `frame` gives the width that there is room for. */
  constructor(frame) {
    this.#frame = frame;
    this.element.append(this.#halo, this.#sharp);
    frame.append(this.element);
  }

  /** Call it at every poll: it draws only when the picture, the room or the pixel ratio has changed. */
  show(picture, { heat = false, light = 1 } = {}) {
    this.element.style.setProperty('--light', light);
    const conditions = `${this.#frame.clientWidth} ${devicePixelRatio} ${heat}`;
    if (picture === this.#picture && conditions === this.#drawnFor) return;
    this.#picture = picture;
    this.#drawnFor = conditions;
    const dots = dotsOf(picture, heat ? heatColour : litColour);
    Object.assign(this.#halo, { width: dots.width, height: dots.height });
    this.#halo.getContext('2d').putImageData(dots, 0, 0);
    this.#enlarge(dots, picture);
  }

  #enlarge({ width, height }, { x, y }) {
    const aspect = y.pitch / x.pitch;
    const pitch = Math.min(this.#frame.clientWidth / width, TALLEST / height / aspect, LARGEST_PITCH);
    const stepX = Math.max(1, Math.floor(pitch * devicePixelRatio));
    const stepY = Math.max(1, Math.round(stepX * aspect));
    const canvas = Object.assign(this.#sharp, { width: width * stepX, height: height * stepY });
    canvas.style.width = `${canvas.width / devicePixelRatio}px`;
    const context = canvas.getContext('2d');
    context.imageSmoothingEnabled = false;
    context.drawImage(this.#halo, 0, 0, canvas.width, canvas.height);
    context.globalCompositeOperation = 'destination-out';
    cutGaps(context, width, stepX, x, (at, thickness) => context.fillRect(at, 0, thickness, canvas.height));
    cutGaps(context, height, stepY, y, (at, thickness) => context.fillRect(0, at, canvas.width, thickness));
  }
}
