// One route, as one model sees it or as two do. The second model's lines are dashed.

import {chart} from './chart.js';
import {BLACK, BLUE, ORANGE} from './colours.js';
import {figure, fixed, html} from './dom.js';
import {csv, saveButton} from './download.js';
import {siteName} from './map.js';
import {table} from './table.js';

const worst = route => route.channels.find(channel => channel.channel === route.worst_channel);

function lines(routes, rows, x, quantities) {
  return routes.flatMap((route, k) => quantities.map(([name, key, colour]) => ({
    name: k > 0 && key === 'osnr_ase_db' ? null : [name, routes.length > 1 && key !== 'osnr_ase_db' && route.model].filter(Boolean).join(', '),
    colour,
    dashed: k > 0,
    points: route[rows].map(row => [row[x], row[key]]),
  })));
}

function modes(routes) {
  const [first] = routes;
  const verdict = mode => mode.broken_limit ? `✗ ${mode.broken_limit}` : mode.margin_db > 0 ? '✓ works' : '✗ too noisy';
  const several = routes.length > 1;
  return [html('h3', {}, 'Modes on a full grid'), table('Modes', [
    ['Mode', k => first.modes[k].mode],
    ['Gb/s', k => first.modes[k].bit_rate_gbps, 0],
    ...routes.flatMap(route => [
      [several ? `Margin (dB), ${route.model}` : 'Margin (dB)', k => route.modes[k].margin_db, 2],
      ['Verdict', k => verdict(route.modes[k])],
    ]),
  ], [...first.modes.keys()])];
}

export function routeView(routes, links) {
  const [first] = routes;
  const along = (title, key) => chart(title, 'distance (km)', lines(routes, 'trace', 'distance_km', [['', key, BLACK]]), 160);
  const sites = (links.length > 0 ? [links[0].source, ...links.map(link => link.destination)] : [first.source, first.destination]).map(siteName);
  return html('div', {},
    html('h2', {}, `${sites[0]} → ${sites.at(-1)}`),
    sites.length > 2 && html('p', {class: 'soft'}, `Through ${sites.slice(1, -1).join(', ')}`),
    html('p', {class: 'figures'},
      routes.map(route => figure(`Worst GSNR, ${route.model} ${route.model_version}`, `${fixed(worst(route).gsnr_db)} dB`)),
      figure('Length', `${fixed(first.length_km, 0)} km`),
      first.modes && figure(routes.length > 1 ? `Best mode, ${first.model}` : 'Best mode',  first.best_mode ?? 'none')),
    chart('Signal over noise in each channel (dB)', 'frequency (THz)', lines(routes, 'channels', 'frequency_thz', [
      ['Amplifier noise', 'osnr_ase_db', BLUE], ['Nonlinear noise', 'snr_nli_db', ORANGE], ['GSNR', 'gsnr_db', BLACK],
    ])),
    html('div', {class: 'charts'},
      along('Power of the worst channel (dBm)', 'signal_dbm'), along('Its GSNR from the line (dB)', 'line_gsnr_db')),
    first.modes && modes(routes),
    html('div', {class: 'controls'},
      saveButton('Download JSON', 'route.json', () => routes.map(route => `${JSON.stringify(route)}\n`).join('')),
      saveButton('Download channels', 'route.csv',
        () => csv(routes.flatMap(({model, channels}) => channels.map(channel => ({model, ...channel})))))));
}
