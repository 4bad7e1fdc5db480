// Small helpers on the document. Text only ever goes in as text.

export const byId = (id) => document.getElementById(id);

export const fromTemplate = (id) => byId(id).content.firstElementChild.cloneNode(true);

/** Leaves text that is already right alone, so that a selection or a screen reader is not disturbed. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function say(output, text, failed = false) {
  output.classList.toggle('failed', failed);
  setText(output, text);
}

/**
 * Returns a function that makes `parent` hold one view for each item, in order. `create(item)` returns
 * `{element, update}`. A view is kept for as long as its key is, and the focus with it.
 */
export function keyedList(parent, keyOf, create) {
  let views = new Map();
  return (items) => {
    const next = new Map(items.map((item) => [keyOf(item), views.get(keyOf(item)) ?? create(item)]));
    for (const [key, view] of views) {
      if (!next.has(key)) view.element.remove();
    }
    views = next;
    [...views.values()].forEach(({ element }, index) => {
      if (parent.children[index] !== element) parent.insertBefore(element, parent.children[index] ?? null);
    });
    for (const item of items) views.get(keyOf(item)).update?.(item);
  };
}

const NOTE_MILLIS = 6000;

/** Runs one action at a time within `scope`, and puts what it returns or throws into `output`. */
export async function act(scope, output, action) {
  if (scope.ariaBusy === 'true') return;
  scope.ariaBusy = 'true';
  say(output, '');
  try {
    const note = (await action()) ?? '';
    say(output, note);
    setTimeout(() => output.textContent === note && say(output, ''), NOTE_MILLIS);
  } catch (error) {
    say(output, error.message, true);
  } finally {
    scope.ariaBusy = 'false';
  }
}

export function onSubmit(form, action) {
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    act(form, form.querySelector('output'), () => action(form.elements));
  });
}
