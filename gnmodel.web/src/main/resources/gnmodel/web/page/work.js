// Runs the page's jobs, one to a name, with a bar that shows their progress and cancels them.

import {byId} from './dom.js';
import {setNotes} from './notes.js';
import {post} from './server.js';

/** What a job throws once a newer one has taken its name. */
export const SUPERSEDED = Symbol('superseded');

const SHOWN_AFTER_MS = 300;
const jobs = new Map();

function showBar() {
  const running = [...jobs.values()].find(job => job.running && job.slow);
  byId('work').hidden = !running;
  if (!running) return;
  byId('work-label').textContent = running.label;
  if (running.done > 0) byId('progress').value = running.done;
  else byId('progress').removeAttribute('value');
}

async function run(name, job, steps) {
  const {signal} = job.controller;
  const notes = [];
  const ask = async (path, body, onPart = () => {}) => {
    const reply = await post(path, body, {
      signal,
      onPart(part) {
        job.done = part.progress;
        onPart(part);
        showBar();
      },
    });
    notes.push(...reply.notes ?? []);
    return reply;
  };
  const timer = setTimeout(() => { job.slow = true; showBar(); }, SHOWN_AFTER_MS);
  let result = null;
  let failure;
  try {
    result = await steps(ask);
  } catch (error) {
    notes.push(...error.notes ?? []);
    failure = signal.aborted ? 'cancelled' : error.message;
  }
  clearTimeout(timer);
  job.running = false;
  job.failed = failure !== undefined;
  showBar();
  if (jobs.get(name) !== job) throw SUPERSEDED;
  setNotes(name, notes, failure && `${job.label}: ${failure}`);
  return result;
}

/** Resolves to what steps(ask) gives, or to null if that fails. The same inputs give the same promise. */
export function work(name, label, inputs, steps) {
  const key = JSON.stringify(inputs);
  if (jobs.get(name)?.key !== key) {
    drop(name);
    const job = {key, label, running: true, controller: new AbortController()};
    jobs.set(name, job);
    job.promise = run(name, job, steps);
  }
  return jobs.get(name).promise;
}

let clicks = 0;

/** The same for a job that a click starts, which runs anew each time. */
export function act(label, steps) {
  return work('action', label, clicks++, steps).catch(() => null);
}

export function drop(...names) {
  for (const name of names) {
    const job = jobs.get(name);
    jobs.delete(name);
    job?.controller.abort();
    setNotes(name, []);
  }
}

export function dropFailed() {
  drop(...[...jobs].filter(([, job]) => job.failed).map(([name]) => name));
}

/** Dims an element until a job has ended, so that old figures are not taken for new ones. */
export async function dimming(element, promise) {
  element.setAttribute('aria-busy', 'true');
  const result = await promise;
  element.removeAttribute('aria-busy');
  return result;
}

byId('cancel').addEventListener('click', () => jobs.forEach(job => job.controller.abort()));
