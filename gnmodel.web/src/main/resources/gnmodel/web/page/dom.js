// Builds elements. Text only ever becomes text nodes, so no name can turn into markup.

export const byId = id => document.getElementById(id);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (name === 'style') Object.assign(element.style, value);
    else if (value != null) element.setAttribute(name, value);
  }
  element.append(...children.flat(Infinity).filter(child => child != null && child !== false));
  return element;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export function fixed(value, decimals = 2) {
  return value == null ? '–' : value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '').replace('-', '−');
}

export const figure = (name, text) => html('span', {}, html('span', {class: 'soft'}, name), html('strong', {}, text));

/** Sets a select's [value, text] pairs, and leaves an open list alone if they are the same. It shows a value that it lacks. */
export function offer(select, choices, value = '') {
  const all = choices.some(([one]) => one === value) ? choices : [...choices, [value, `${value} (not there)`]];
  if (changed(select, JSON.stringify(all))) {
    select.replaceChildren(...all.map(([one, text]) => html('option', {value: one}, text)));
  }
  select.value = value;
}

const drawn = new WeakMap();

/** Whether an element was last drawn from other values than these. */
export function changed(element, ...values) {
  const last = drawn.get(element);
  drawn.set(element, values);
  return last?.length !== values.length || values.some((value, k) => value !== last[k]);
}
