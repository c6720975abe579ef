// Chooses and uploads the documents that the views work on.

import {bind, change} from './address.js';
import {byId, html, offer} from './dom.js';
import {act} from './work.js';

const OF_A_NETWORK = {from: '', to: '', colour: '', transceiver: '', requests: '', segments: ''};
const pickers = [];
let server;

/** An upload's id is its name, a tilde and a hash. */
const nameOf = id => id.replace(/^example-(.*)/, 'Example: $1').replace(/~[0-9a-f]+$/, '');

function upload(file) {
  return act(`Uploading ${file.name}`, async ask => {
    if (file.size > server.max_body_bytes) {
      throw new Error(`it is larger than the server's limit of ${server.max_body_bytes} bytes`);
    }
    return (await ask(`uploads?name=${encodeURIComponent(file.name)}`, file)).id;
  });
}

/** A list of the examples and of this visit's uploads, beside a button for another. Changing it resets some other keys. */
function picker(key, label, {none, examples = [], resets = {}, many = false}) {
  const known = new Set(examples);
  const choose = id => change({...resets, [key]: id});
  const select = html('select', {id: `${key}-choice`, onchange: () => choose(select.value)});
  const input = html('input', {
    id: `${key}-file`,
    type: 'file',
    multiple: many ? '' : null,
    'aria-label': `Upload: ${label}`,
    async onchange() {
      const ids = [];
      for (const file of input.files) ids.push(await upload(file));
      input.value = '';
      if (ids.length > 0 && ids.every(Boolean)) choose(ids.join(','));
    },
  });
  byId(`pick-${key}`).append(html('div', {class: 'picker'},
    html('label', {}, label, select), html('label', {class: 'upload'}, 'Upload…', input)));
  pickers.push(state => {
    const id = state[key] ?? (none ? '' : examples[0]);
    if (id) known.add(id);
    offer(select, [...none ? [['', none]] : [], ...[...known].map(one => [one, one.split(',').map(nameOf).join(', ')])], id);
  });
}

export function startSources(facts) {
  server = facts;
  const {network, requests, link} = server.examples;
  picker('network', 'Network', {none: server.network ?? 'None', examples: network, resets: OF_A_NETWORK});
  picker('equipment', 'Equipment library', {none: 'Default', resets: {colour: '', transceiver: ''}});
  picker('configs', 'Amplifier configs', {none: 'Default', many: true});
  picker('segments', 'Segment table', {none: 'Default'});
  picker('simulation', 'Simulation parameters', {none: 'Default'});
  picker('requests', 'Requests', {none: "Those in the network's file", examples: requests});
  picker('link', 'Link file', {examples: link, resets: {km: '', dbm: ''}});
  bind(byId('design'), 'design');
  byId('example-network').addEventListener('click', () => change({network: network[0], requests: requests[0]}));
  byId('example-span').addEventListener('click', () => change({view: 'span'}));
}

export function showSources(state) {
  pickers.forEach(show => show(state));
  byId('design').value = state.design ?? '';
  // The server's own network is made already.
  byId('sources').querySelector('details').hidden = !state.network;
}

/** The keys of a request that name the network; null if there is none. */
export function chosenNetwork(state) {
  if (!state.network) return server.network ? {} : null;
  return {
    network: state.network,
    equipment: state.equipment,
    amplifier_configs: state.configs?.split(','),
    segments: state.segments,
    sim_params: state.simulation,
    no_insert: state.design === 'no-insert',
    as_built: state.design === 'as-built',
  };
}

export const chosenLink = state => state.link ?? server.examples.link[0];
