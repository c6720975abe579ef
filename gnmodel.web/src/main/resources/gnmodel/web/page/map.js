// Draws sites, links and one route on a Leaflet map.

import * as L from './leaflet/leaflet-src.esm.js';
import {BLACK, UNKNOWN} from './colours.js';
import {byId, fixed, html, svg} from './dom.js';
import {layOut} from './layout.js';

const MOST_LABELS = 30;
const HALO = {color: '#cc79a7', opacity: 0.7};
const CASING = {color: BLACK};
const DASHES = {color: '#fff', dashArray: '4 6', lineCap: 'butt'};

export const siteName = uid => uid.replace(/^(roadm|trx)[ _-]+(?=.)/i, '');

/** Finds the links that a list of elements passes. */
export function linkFinder(links) {
  const byStart = new Map(links.map(link => [JSON.stringify([link.source, link.first_element]), link]));
  return elements => elements.flatMap((uid, k) => byStart.get(JSON.stringify([uid, elements[k + 1]])) ?? []);
}

/** The same for both directions of a link. */
export const cableKey = link => JSON.stringify([link.source, link.destination].sort());

function key(name, ...strokes) {
  const line = ([style, width]) => svg('path', {
    d: 'M0 7h28', stroke: style.color, 'stroke-width': width, 'stroke-dasharray': style.dashArray, opacity: style.opacity,
  });
  return html('span', {}, svg('svg', {width: 28, height: 14, 'aria-hidden': true}, strokes.map(line)), name);
}

export class NetworkMap {
  #map = L.map('map', {preferCanvas: true, zoomSnap: 0.25, attributionControl: false, zoomAnimation: false});
  #layers = L.layerGroup().addTo(this.#map);
  #halo = L.polyline([], {...HALO, interactive: false});
  #tiles;
  #onPick;
  #cables = [];
  #markers = new Map();
  #places = new Map();
  #real = false;
  #radius = 0;
  #moved = false;

  constructor(tiles, onPick) {
    this.#tiles = tiles && L.tileLayer(tiles);
    this.#onPick = onPick;
    this.#map.on('movestart', () => { this.#moved = true; });
    new ResizeObserver(() => this.#fit()).observe(byId('map'));
  }

  /** Once the user has moved the map, a new size keeps that view. */
  #fit() {
    if (byId('map').clientWidth === 0 || this.#places.size === 0) return;
    this.#map.invalidateSize();
    if (this.#moved) return;
    this.#map.fitBounds([...this.#places.values()], {padding: [45, 35], maxZoom: 14, animate: false});
    this.#moved = false;
  }

  draw(network) {
    ({real: this.#real, places: this.#places} = layOut(network));
    this.#layers.clearLayers();
    this.#moved = false;
    this.#fit();
    if (this.#tiles && this.#real) this.#layers.addLayer(this.#tiles);
    const width = network.sites.length > 200 ? 2.5 : network.sites.length > MOST_LABELS ? 4 : 6;
    this.#radius = network.sites.length > 200 ? 2 : width + 1;
    this.#halo.setLatLngs([]).setStyle({weight: width + 12}).addTo(this.#layers);

    const byEnds = new Map();
    network.links.forEach((link, k) => byEnds.set(cableKey(link), [...byEnds.get(cableKey(link)) ?? [], k]));
    this.#cables = [...byEnds.values()].map(indices => this.#drawCable(indices, network.links, width));
    this.#markers = new Map(network.sites.map(site => [site, this.#drawSite(site, network.sites.length <= MOST_LABELS)]));
  }

  /** A link across the date line leaves the map on one side and comes back on the other. */
  #ends(link) {
    const [from, to] = [this.#places.get(link.source), this.#places.get(link.destination)];
    const turn = 360 * Math.round((to[1] - from[1]) / 360);
    return turn === 0 ? [[from, to]] : [[from, [to[0], to[1] - turn]], [[from[0], from[1] + turn], to]];
  }

  #drawCable(indices, all, width) {
    const links = indices.map(k => all[k]);
    const stroke = style => L.polyline(this.#ends(links[0]), {interactive: false, ...style}).addTo(this.#layers);
    if (links.some(link => link.pumped)) stroke({...CASING, weight: width + 5});
    const cable = {indices, values: [], line: stroke({color: UNKNOWN, weight: width, interactive: true})};
    if (links.some(link => link.hybrid)) stroke({...DASHES, weight: width / 2.5});
    cable.line.bindTooltip(() => html('div', {}, links.map((link, k) => html('div', {},
      `${siteName(link.source)} → ${siteName(link.destination)}: ${fixed(link.length_km, 0)} km of `,
      `${link.fibers.join(' and ') || 'no fibre'}, ${fixed(cable.values[k], 1)} dB`))), {sticky: true});
    return cable;
  }

  #drawSite(site, labelled) {
    // Leaflet would take a string for HTML.
    const label = html('span', {}, siteName(site.uid));
    return L.circleMarker(this.#places.get(site.uid), {radius: this.#radius, color: BLACK, weight: Math.min(1.5, this.#radius / 3), fillColor: '#fff', fillOpacity: 1})
      .bindTooltip(label, {permanent: labelled, direction: 'top', offset: [0, -4], className: 'site-name'})
      .on('click', () => this.#onPick(site))
      .addTo(this.#layers);
  }

  /** Takes a value for each link, and shows the worse direction's. */
  colour(values, scale, title) {
    for (const cable of this.#cables) {
      cable.values = cable.indices.map(k => values[k]);
      cable.line.setStyle({color: scale.colour(cable.values.some(value => value == null) ? null : Math.min(...cable.values))});
    }
    const plain = [{color: '#21918c'}, 6];
    byId('legend').replaceChildren(html('div', {class: 'keys'},
      !scale.isEmpty && html('span', {}, `${title}: ${fixed(scale.low, 0)}`,
        html('span', {class: 'ramp', style: {background: scale.gradient()}}), `${fixed(scale.high, 0)} dB`),
      this.#cables.some(cable => cable.values.some(value => value == null)) && key('no estimate', [{color: UNKNOWN}, 6]),
      key('hybrid', plain, [DASHES, 2.5]),
      key('pumped', [CASING, 11], plain),
      key('route', [HALO, 14]),
      !this.#real && html('span', {class: 'soft'}, 'No coordinates: laid out by length')));
  }

  mark(terminals, links) {
    this.#halo.setLatLngs(links.flatMap(link => this.#ends(link)));
    this.#markers.forEach((marker, site) => {
      const picked = site.terminals.some(uid => terminals.includes(uid));
      marker.setStyle({fillColor: picked ? BLACK : '#fff', radius: this.#radius + (picked ? 3 : 0)});
    });
  }
}
