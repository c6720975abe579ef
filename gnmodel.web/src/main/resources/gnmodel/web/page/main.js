// Shows the view that the address names, and again whenever the address or the models change.

import {change, follow} from './address.js';
import {byId} from './dom.js';
import {showModels, watchModels} from './models.js';
import * as networkView from './network-view.js';
import {onRetry, setNotes} from './notes.js';
import * as requestsView from './requests-view.js';
import {get} from './server.js';
import {chosenNetwork, showSources, startSources} from './sources.js';
import * as spanView from './span-view.js';
import {SUPERSEDED, dimming, drop, dropFailed, work} from './work.js';

const VIEWS = {network: networkView, requests: requestsView, span: spanView};
const tabs = document.querySelectorAll('nav button');
let latest;

function reveal(section) {
  for (const one of document.querySelectorAll('main > section')) one.hidden = one.id !== section;
}

async function showView(state) {
  const name = Object.hasOwn(VIEWS, state.view) ? state.view : 'network';
  const source = name === 'span' ? null : chosenNetwork(state);
  tabs.forEach(tab => tab.setAttribute('aria-current', tab.dataset.view === name ? 'page' : 'false'));
  byId('sources').hidden = name === 'span';
  Object.entries(VIEWS).forEach(([other, view]) => other !== name && drop(...view.JOBS));
  if (!source) drop('network');
  if (name === 'span') {
    reveal('span-view');
    return spanView.show(state);
  }
  const network = source && await dimming(byId(`${name}-view`),
    work('network', 'Reading the network', source, ask => ask('network', source)));
  if (state !== latest) return;
  reveal(network ? `${name}-view` : source ? null : 'welcome');
  if (network) await VIEWS[name].show(state, network);
  else drop(...VIEWS[name].JOBS);
}

async function show(state) {
  latest = state;
  showModels(state);
  showSources(state);
  setNotes('page', []);
  try {
    await showView(state);
  } catch (error) {
    if (error !== SUPERSEDED) setNotes('page', [], `The page cannot show this: ${error.message}`);
  }
}

try {
  onRetry(() => location.reload());
  const server = await get('server');
  startSources(server);
  Object.values(VIEWS).forEach(view => view.start(server));
  tabs.forEach(tab => tab.addEventListener('click', () => change({view: tab.dataset.view})));
  await watchModels();
  onRetry(() => {
    dropFailed();
    change();
  });
  follow(show);
  change();
} catch (error) {
  setNotes('page', [], `Starting: ${error.message}`);
}
