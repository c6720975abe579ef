// The two model pickers. They follow the server's list, which changes when a model is swapped.

import {bind, change} from './address.js';
import {byId, offer} from './dom.js';
import {setNotes} from './notes.js';
import {get} from './server.js';

const POLL_MS = 1000;
let installed = [];

async function refresh() {
  try {
    const reply = await get('models');
    const models = reply.models.map(model => ({...model, used: model.name === reply.used}));
    const swapped = JSON.stringify(models) !== JSON.stringify(installed);
    installed = models;
    setNotes('models', []);
    return swapped;
  } catch (error) {
    setNotes('models', [], `Listing the models: ${error.message}`);
    return false;
  }
}

async function poll() {
  if (!document.hidden && await refresh()) change();
  setTimeout(poll, POLL_MS);
}

export async function watchModels() {
  bind(byId('model'), 'model');
  bind(byId('compare'), 'compare');
  await refresh();
  setTimeout(poll, POLL_MS);
}

export function showModels(state) {
  const names = [...new Set(installed.map(model => model.name))].map(name => [name, name]);
  const standard = installed.find(model => model.used);
  offer(byId('model'), [['', `${standard?.name ?? 'None'} (default)`], ...names], state.model);
  offer(byId('compare'), [['', 'Nothing'], ...names], state.compare);
}

/** The one or two models to use. The stamp changes with a swap, and so makes a job run again. */
export function chosenModels(state) {
  return [state.model, ...state.compare ? [state.compare] : []].map(model => ({
    model,
    stamp: installed.find(one => model ? one.name === model : one.used),
  }));
}
