// The verdict on each path request, and the spectrum that they take.

import {bind} from './address.js';
import {byId, changed, figure, html} from './dom.js';
import {csv, saveButton} from './download.js';
import {siteName} from './map.js';
import {chosenModels} from './models.js';
import {chosenNetwork} from './sources.js';
import {spectrumUse} from './spectrum.js';
import {table} from './table.js';
import {dimming, drop, work} from './work.js';

export const JOBS = ['requests'];

export function start() {
  bind(byId('load'), 'load');
}

const isServed = row => row.verdict === 'OK';
const verdict = row => isServed(row) ? '✓ served' : `✗ ${row.verdict}`;

function verdicts([reply, other], network) {
  const rows = reply.requests;
  const second = new Map(other?.requests.map(row => [row.request, row]));
  const served = one => figure(`Served, by ${one.model}`, `${one.requests.filter(isServed).length} of ${one.requests.length}`);
  return html('div', {},
    html('p', {class: 'figures'}, served(reply), other && served(other)),
    table('Requests', [
      ['Request', row => row.request],
      ['Verdict', verdict],
      ['From', row => siteName(row.source)],
      ['To', row => siteName(row.destination)],
      ['Mode', row => row.mode],
      ['km', row => row.length_km, 0],
      ['Margin (dB)', row => row.margin_db, 2],
      ...other ? [
        [`By ${other.model}`, row => second.has(row.request) ? verdict(second.get(row.request)) : ''],
        ['Its margin (dB)', row => second.get(row.request)?.margin_db, 2],
      ] : [],
      ['Slots, or the reason', row => row.reason ?? row.slots, 'long'],
    ], rows),
    html('div', {class: 'controls'},
      saveButton('Download responses', 'responses.json', () => JSON.stringify({response: reply.response})),
      saveButton('Download table', 'requests.csv', () => csv(rows))),
    html('h3', {}, 'Spectrum use'),
    spectrumUse(reply.slots, network));
}

export async function show(state, network) {
  const pane = byId('verdicts');
  byId('load').value = state.load ?? '';
  if (!state.requests && !state.network) {
    drop('requests');
    changed(pane);
    pane.replaceChildren(html('p', {class: 'soft'}, 'Upload a request file, or pick the example.'));
    return;
  }
  const body = {...chosenNetwork(state), requests: state.requests, load: state.load};
  const models = chosenModels(state);
  const replies = await dimming(pane, work('requests', 'Answering the requests', [body, models],
    ask => Promise.all(models.map(({model}) => ask('requests', {...body, model})))));
  if (changed(pane, replies)) pane.replaceChildren(replies ? verdicts(replies, network) : '');
}
