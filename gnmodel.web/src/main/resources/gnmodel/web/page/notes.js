// Shows the errors and warnings of the jobs, each with its place.

import {byId, changed, html} from './dom.js';

const SHOWN_OPEN = 2;
const MOST_SHOWN = 200;
const byJob = new Map();
let retry = () => {};

export function onRetry(action) {
  retry = action;
}

function item(note) {
  return html('li', {class: note.notice ? 'notice' : 'warning'},
    note.notice ? 'Notice: ' : 'Warning: ', note.place && html('strong', {}, note.place, ': '), note.text);
}

function failure([error, name]) {
  return html('p', {class: 'error', role: 'alert'}, error, ' ',
    name !== 'action' && html('button', {onclick: () => retry()}, 'Try again'));
}

export function setNotes(job, notes, error) {
  byJob.set(job, {notes, error});
  const distinct = new Map([...byJob.values()].flatMap(one => one.notes).map(note => [note.place + note.text, note]));
  const all = [...distinct.values()].sort((a, b) => a.notice - b.notice);
  const errors = [...new Map([...byJob].filter(([, one]) => one.error).map(([name, one]) => [one.error, name]))];
  if (!changed(byId('notes'), JSON.stringify([all, errors]))) return;
  const rest = all.slice(SHOWN_OPEN);
  byId('notes').replaceChildren(html('div', {},
    errors.map(failure),
    html('ul', {}, all.slice(0, SHOWN_OPEN).map(item)),
    rest.length > 0 && html('details', {},
      html('summary', {}, `${rest.length} more`, rest.length > MOST_SHOWN && `; the first ${MOST_SHOWN} are listed`),
      html('ul', {}, rest.slice(0, MOST_SHOWN).map(item)))));
}
