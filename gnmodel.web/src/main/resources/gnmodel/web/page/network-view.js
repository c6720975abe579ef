// The map with its controls, and the route beside it.

import {bind, change} from './address.js';
import {scale} from './colours.js';
import {byId, changed, html, offer} from './dom.js';
import {csv, save, saveButton} from './download.js';
import {NetworkMap, linkFinder, siteName} from './map.js';
import {chosenModels} from './models.js';
import {routeView} from './route-view.js';
import {chosenNetwork} from './sources.js';
import {table} from './table.js';
import {act, dimming, drop, work} from './work.js';

export const JOBS = ['links', 'route'];

let map;
let tiles;
let shown;

function pick(site) {
  const [terminal] = site.terminals;
  if (!terminal) return;
  change(shown.from && !shown.to && shown.from !== terminal ? {to: terminal} : {from: terminal, to: ''});
}

async function saveDesign(ask) {
  const {topology} = await ask('design', chosenNetwork(shown));
  save('designed.json', JSON.stringify(topology, null, 2));
}

async function savePairs(ask) {
  const parts = [];
  await ask('pairs', {...chosenNetwork(shown), model: shown.model}, ({pairs}) => {
    if (pairs?.length > 0) parts.push(new Blob([csv(pairs, parts.length === 0)]));
  });
  save('pairs.csv', ...parts);
}

export function start(server) {
  tiles = server.tiles;
  ['from', 'to', 'transceiver', 'colour'].forEach(key => bind(byId(key), key));
  byId('save-design').addEventListener('click', () => act('Writing the design', saveDesign));
  byId('save-pairs').addEventListener('click', () => act('Estimating all pairs', savePairs));
}

function showControls(state, network) {
  const terminals = [...new Set(network.sites.flatMap(site => site.terminals))].sort((a, b) => a.localeCompare(b));
  for (const key of ['from', 'to']) {
    offer(byId(key), [['', 'Pick a site'], ...terminals.map(uid => [uid, uid])], state[key]);
  }
  offer(byId('transceiver'), network.transceivers.map(({name}, k) => [k === 0 ? '' : name, name]), state.transceiver);
  offer(byId('colour'), [['', 'GSNR'], ...network.transceivers.flatMap(({name, modes}) =>
    modes.map(mode => [JSON.stringify([name, mode]), `Margin: ${mode} (${name})`]))], state.colour);
}

function linkTable(rows, isMargin) {
  return html('div', {}, saveButton('Download links', 'links.csv', () => csv(rows)), table('Links', [
    ['From', row => siteName(row.source)],
    ['To', row => siteName(row.destination)],
    ['km', row => row.length_km, 0],
    ['GSNR (dB)', row => row.gsnr_min_db, 2],
    ...isMargin ? [['Margin (dB)', row => row.margin_db, 2]] : [],
    ['Spans', row => [row.hybrid && 'hybrid', row.pumped && 'pumped'].filter(Boolean).join(', ')],
  ], rows));
}

async function showLinks(state, network) {
  const [chosen] = chosenModels(state);
  const body = {...chosenNetwork(state), model: chosen.model};
  const reply = await dimming(byId('legend'), work('links', 'Estimating the links', [body, state.colour, chosen], ask => {
    const [transceiver, mode] = JSON.parse(state.colour ?? '[]');
    map.colour([], scale([]));
    return ask('links', {...body, transceiver, mode});
  }));
  if (!changed(byId('legend'), network, reply)) return;
  const rows = network.links.map((link, k) => ({...link, ...reply?.links[k], model: reply?.model}));
  const values = rows.map(row => state.colour ? row.margin_db : row.gsnr_min_db);
  map.colour(values, scale(values, Boolean(state.colour)), state.colour ? 'Margin of each link alone' : 'GSNR of each link alone');
  byId('link-table').replaceChildren(linkTable(rows, Boolean(state.colour)));
}

async function showRoute(state, network) {
  const {from, to} = state;
  const pane = byId('route');
  map.mark([from, to], []);
  if (!from || !to) {
    drop('route');
    pane.removeAttribute('aria-busy');
    changed(pane);
    pane.replaceChildren(html('p', {class: 'soft'}, `Pick ${from || to ? 'a second site' : 'two sites'} on the map or in the lists.`));
    return;
  }
  const body = {...chosenNetwork(state), from, to, trace: true, transceiver: state.transceiver ?? network.transceivers[0]?.name};
  const models = chosenModels(state);
  const routes = await dimming(pane, work('route', 'Estimating the route', [body, models],
    ask => Promise.all(models.map(({model}) => ask('route', {...body, model})))));
  const links = linkFinder(network.links)(routes?.[0].elements ?? []);
  map.mark([from, to], links);
  if (changed(pane, routes)) pane.replaceChildren(routes ? routeView(routes, links) : '');
}

export async function show(state, network) {
  shown = state;
  map ??= new NetworkMap(tiles, pick);
  if (changed(byId('map'), network)) map.draw(network);
  showControls(state, network);
  await Promise.all([showLinks(state, network), showRoute(state, network)]);
}
