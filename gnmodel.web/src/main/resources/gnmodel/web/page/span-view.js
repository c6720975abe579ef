// Q against the place of the splice in a hybrid span, and against the launch power.

import {change} from './address.js';
import {chart} from './chart.js';
import {BLUE, ORANGE} from './colours.js';
import {byId, figure, fixed} from './dom.js';
import {csv, save} from './download.js';
import {chosenModels} from './models.js';
import {setNotes} from './notes.js';
import {chosenLink} from './sources.js';
import {act, dimming, work} from './work.js';

export const JOBS = ['link', 'point', 'lengths', 'powers', 'km', 'dbm'];

const STEPS = 20;
const POWER_REACH_DB = 6;

let shown;

const steps = (low, high) => Array.from({length: STEPS + 1}, (_, k) => low + (high - low) * k / STEPS);

/** Asks only for the latest place once the last answer is in, so that a drag never floods the server. */
function follow(slider, key) {
  let [busy, wanted] = [false, null];
  slider.addEventListener('input', async () => {
    wanted = slider.value;
    if (busy) return;
    busy = true;
    while (wanted !== null) {
      const value = wanted;
      wanted = null;
      await change({[key]: value}, {dragging: true});
    }
    busy = false;
  });
}

async function moveToBest(ask) {
  const {body, spliced} = shown;
  const round = value => String(Math.round(value * 100) / 100);
  if (spliced && shown.segments.length === 2) {
    const best = await ask('split', body);
    change({km: String(Math.floor(100 * best.segments_km[0]) / 100), dbm: round(best.power_dbm)});
  } else {
    const peak = ({points}) => points.reduce((best, point) => point.gsnr_db > best.gsnr_db ? point : best).power_dbm;
    const [coarse, step] = [peak(shown.byPower[0]), 2 * POWER_REACH_DB / STEPS];
    change({dbm: round(peak(await ask('sweep', {...body, ...shown.lengths, powers_dbm: steps(coarse - step, coarse + step)})))});
  }
}

export function start() {
  follow(byId('splice'), 'km');
  follow(byId('power'), 'dbm');
  byId('best-span').addEventListener('click', () => act('Finding the best span', moveToBest));
  byId('save-span').addEventListener('click', () => save('span.csv',
    csv([...shown.byLength, ...shown.byPower].flatMap(({model, points}) => points.map(point => ({model, ...point}))))));
}

/** An address may have been mistyped, or made for another link. */
function fromAddress(state, key, low, high, given) {
  const value = Number(state[key] ?? given);
  const fits = value >= low && value <= high;
  setNotes(key, fits ? [] : [{place: `${key} in the address`, text: `must be from ${low} to ${high}, but is '${state[key]}'; the file's value is shown`}]);
  return fits ? value : given;
}

function showSliders({segments, spliced, spanKm, km, dbm, givenDbm}) {
  const [splice, power] = [byId('splice'), byId('power')];
  byId('splice-label').hidden = !spliced;
  splice.max = Math.floor(2 * spanKm) / 2;
  power.min = givenDbm - POWER_REACH_DB;
  power.max = givenDbm + POWER_REACH_DB;
  // A slider that is being dragged is ahead of the answers.
  if (!splice.matches(':active')) splice.value = km;
  if (!power.matches(':active')) power.value = dbm;
  splice.style.setProperty('--at', `${100 * km / spanKm}%`);
  const rest = segments.slice(1).map(segment => segment.fiber).join(' and ');
  byId('splice-text').textContent = `${fixed(km, 1)} km of ${segments[0].fiber}, then ${fixed(spanKm - km, 1)} km of ${rest}`;
  byId('power-text').textContent = `${fixed(dbm, 1)} dBm per channel`;
}

function showQuality(here, {segments, spliced, byLength, byPower}) {
  const [name, key] = here[0].points[0].q_db == null ? ['GSNR', 'gsnr_db'] : ['Q', 'q_db'];
  const lines = (curves, x) => curves.flatMap(({model, points}, k) => [
    {name: model, colour: k ? ORANGE : BLUE, dashed: k > 0, points: points.map(point => [point[x], point[key]])},
    {colour: k ? ORANGE : BLUE, points: [[here[k].points[0][x], here[k].points[0][key]]]},
  ]);
  byId('span-quality').replaceChildren(...here.flatMap(({model, points: [point]}) => [
    ...point.q_db == null ? [] : [figure(`Q, ${model}`, `${fixed(point.q_db)} dB`)],
    figure(`GSNR, ${model}`, `${fixed(point.gsnr_db)} dB`),
  ]));
  byId('span-charts').replaceChildren(
    ...spliced ? [chart(`${name} at this power (dB)`, `length of ${segments[0].fiber} (km)`, lines(byLength, 'length_km'), 280)] : [],
    chart(`${name} of this span (dB)`, 'launch power per channel (dBm)', lines(byPower, 'power_dbm'), 280));
}

export async function show(state) {
  const link = chosenLink(state);
  const models = chosenModels(state);
  const sweep = (name, values) => work(name, 'Estimating the link', [link, values, models],
    ask => Promise.all(models.map(({model}) => ask('sweep', {link, model, ...values}))));

  const [given] = await sweep('link', {}) ?? [];
  byId('span').hidden = !given;
  if (!given) return;
  const {segments} = given;
  const spliced = given.uniform && segments.length > 1;
  const givenDbm = Math.round(10 * given.points[0].power_dbm) / 10;
  const spanKm = segments.reduce((sum, segment) => sum + segment.length_km, 0);
  const km = fromAddress(state, 'km', 0, spanKm, segments[0].length_km);
  const dbm = fromAddress(state, 'dbm', givenDbm - 30, givenDbm + 30, given.points[0].power_dbm);
  byId('span-name').textContent = `${given.name}: the worst channel after ${given.spans} span${given.spans === 1 ? '' : 's'}`;
  showSliders({segments, spliced, spanKm, km, dbm, givenDbm});

  const lengths = spliced ? {lengths_km: [km]} : {};
  const [here, byLength, byPower] = await dimming(byId('span-quality'), Promise.all([
    sweep('point', {...lengths, powers_dbm: [dbm]}),
    spliced ? sweep('lengths', {lengths_km: steps(0, spanKm), powers_dbm: [dbm]}) : [],
    sweep('powers', {...lengths, powers_dbm: steps(givenDbm - POWER_REACH_DB, givenDbm + POWER_REACH_DB)}),
  ]));
  shown = {body: {link, model: state.model}, lengths, segments, spliced, byLength: byLength ?? [], byPower: byPower ?? []};
  if (here) showQuality(here, shown);
  else ['span-quality', 'span-charts'].forEach(id => byId(id).replaceChildren());
}
