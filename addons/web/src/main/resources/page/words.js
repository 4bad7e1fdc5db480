// Numbers as the page says them.

const UNITS = [[86400, 'd'], [3600, 'h'], [60, 'min'], [1, 's'], [0.001, 'ms']];

export function duration(seconds) {
  const [size, unit] = UNITS.find(([size]) => seconds >= size) ?? UNITS.at(-1);
  const amount = seconds / size;
  return `${amount.toFixed(amount < 10 && amount > 0 ? 1 : 0)} ${unit}`;
}

export const count = (number, one, many = `${one}s`) => `${number.toLocaleString('en')} ${number === 1 ? one : many}`;

export const percent = (share) => (share < 0.0001 ? 'under 0.01 %' : `${(100 * share).toFixed(2)} %`);

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
