// Offers the screen in the editor as the file that would configure it.
import { byId, setText } from './dom.js';

const text = byId('screen-file');
const link = byId('download-screen');

/** In a properties file, a backslash is written twice. */
const line = ([key, value]) => `${key} = ${value.replaceAll('\\', '\\\\')}\n`;

export function showAsFile({ name = 'new', ...settings }) {
  text.value = Object.entries(settings).map(line).join('');
  text.rows = Math.max(2, Object.keys(settings).length);
  link.download = `oled.screen-${name}.cfg`;
  link.href = `data:application/octet-stream,${encodeURIComponent(text.value.toWellFormed())}`;
  setText(link, `Download ${link.download}`);
}

text.addEventListener('focus', () => text.select());
