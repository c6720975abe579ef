// Places the sites: by their coordinates, or else so that distances on the map follow those along the fibre.

const MOST_PIVOTS = 80;
const ROUNDS = 120;

/** Each site's neighbours as [index, length], with extreme lengths drawn towards the usual one. */
function neighbours(sites, links) {
  const index = new Map(sites.map((site, k) => [site.uid, k]));
  const usual = links.map(link => link.length_km).sort((a, b) => a - b)[links.length >> 1] || 1;
  const lists = sites.map(() => []);
  for (const link of links) {
    const [a, b] = [index.get(link.source), index.get(link.destination)];
    const length = Math.max(0.4, Math.min(2.5, link.length_km / usual));
    lists[a].push([b, length]);
    lists[b].push([a, length]);
  }
  return lists;
}

/** Sites that cannot be reached lie just beyond the farthest that can. */
function distances(lists, from) {
  const found = lists.map(() => Infinity);
  found[from] = 0;
  const queue = [from];
  for (const site of queue) {
    for (const [next, length] of lists[site]) {
      if (found[site] + length < found[next]) {
        found[next] = found[site] + length;
        queue.push(next);
      }
    }
  }
  const beyond = Math.max(...found.filter(Number.isFinite)) + 1;
  return found.map(distance => Math.min(distance, beyond));
}

/** Sites that are far from each other, each with its distances to all. */
function pivots(lists) {
  const chosen = [];
  let nearest = distances(lists, 0);
  while (chosen.length < Math.min(MOST_PIVOTS, lists.length)) {
    const site = nearest.indexOf(Math.max(...nearest));
    const row = distances(lists, site);
    nearest = chosen.length === 0 ? row : nearest.map((distance, k) => Math.min(distance, row[k]));
    chosen.push({site, row});
  }
  return chosen;
}

/** Stress majorisation, against the neighbours and the pivots only, so that the time is linear in the sites. */
function arrange(lists) {
  const far = pivots(lists);
  const axis = (first, k) => (far[first % far.length].row[k] - far[(first + 1) % far.length].row[k]) / 2;
  const points = lists.map((_, k) => [axis(0, k) + 0.1 * Math.cos(k), axis(2, k) + 0.1 * Math.sin(k)]);
  const share = lists.length / far.length;
  const pulls = lists.map((list, k) => [
    ...list.map(([other, length]) => [other, length, 1 / length ** 2]),
    ...far.map(({site, row}) => [site, row[k], Math.min(share, 1 + row[k]) / row[k] ** 2]),
  ].filter(([other]) => other !== k));
  for (let round = 0; round < ROUNDS; round++) {
    points.forEach((point, k) => {
      let [x, y, total] = [0, 0, 0];
      for (const pull of pulls[k]) {
        const other = points[pull[0]];
        const dx = point[0] - other[0];
        const dy = point[1] - other[1];
        const stretch = pull[1] / (Math.sqrt(dx * dx + dy * dy) || 1);
        x += pull[2] * (other[0] + stretch * dx);
        y += pull[2] * (other[1] + stretch * dy);
        total += pull[2];
      }
      if (total > 0) points[k] = [x / total, y / total];
    });
  }
  const reach = Math.max(1, ...points.flat().map(Math.abs));
  return points.map(([x, y]) => [5 * y / reach, 5 * x / reach]);
}

/** A site without coordinates goes beside those of its neighbours that have some. */
function fillIn(lists, given) {
  const mean = points => [0, 1].map(k => points.reduce((sum, point) => sum + point[k], 0) / points.length);
  const all = given.filter(Boolean);
  const middle = mean(all);
  const step = Math.max(...all.map(point => Math.hypot(point[0] - middle[0], point[1] - middle[1]))) / 10;
  return given.map((point, k) => {
    const near = lists[k].map(([other]) => given[other]).filter(Boolean);
    const [latitude, longitude] = near.length > 0 ? mean(near) : middle;
    return point ?? [latitude + step * Math.sin(k), longitude + step * Math.cos(k)];
  });
}

/** Returns each uid's [latitude, longitude], and whether those are real. */
export function layOut({sites, links}) {
  const lists = neighbours(sites, links);
  const given = sites.map(site => site.latitude == null ? null : [site.latitude, site.longitude]);
  const distinct = new Set(given.filter(Boolean).map(String)).size;
  const real = distinct > 1 && distinct >= sites.length / 2;
  const points = real ? fillIn(lists, given) : sites.length > 0 ? arrange(lists) : [];
  return {real, places: new Map(sites.map((site, k) => [site.uid, points[k]]))};
}
