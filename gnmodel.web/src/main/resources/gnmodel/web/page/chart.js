// A line chart in SVG that is as wide as its place.

import {html, svg} from './dom.js';

const MARGIN = {left: 40, right: 12, top: 8, bottom: 36};

function axis(values, count, rounded) {
  let [low, high] = [Math.min(...values), Math.max(...values)];
  if (high - low < 1e-6) [low, high] = [low - 0.5, high + 0.5];
  const unit = 10 ** Math.floor(Math.log10((high - low) / count));
  const step = unit * [1, 2, 5, 10].find(times => (high - low) / (times * unit) <= count);
  if (rounded) [low, high] = [step * Math.floor(low / step), step * Math.ceil(high / step)];
  const ticks = [];
  for (let k = Math.ceil(low / step - 1e-9); k * step <= high + 1e-9 * step; k++) ticks.push(Number((k * step).toPrecision(10)));
  return {ticks, share: value => (value - low) / (high - low)};
}

const stroke = line => ({stroke: line.colour, 'stroke-width': 2, 'stroke-dasharray': line.dashed ? '6 4' : null, fill: 'none'});

function draw(plot, lines, xName, width, height) {
  const points = lines.flatMap(line => line.points);
  const across = axis(points.map(([x]) => x), Math.max(3, width / 75), false);
  const up = axis(points.map(([, y]) => y), 5, true);
  const left = x => MARGIN.left + across.share(x) * (width - MARGIN.left - MARGIN.right);
  const top = y => height - MARGIN.bottom - up.share(y) * (height - MARGIN.top - MARGIN.bottom);
  const text = (x, y, anchor, content) => svg('text', {x, y, 'text-anchor': anchor}, String(content).replace(/^-/, '−'));
  plot.replaceChildren(svg('g', {},
    up.ticks.map(y => [
      svg('path', {class: 'grid', d: `M${MARGIN.left} ${top(y)}H${width - MARGIN.right}`}),
      text(MARGIN.left - 5, top(y) + 4, 'end', y),
    ]),
    across.ticks.map(x => text(left(x), height - MARGIN.bottom + 15, 'middle', x)),
    text((width + MARGIN.left) / 2, height - 3, 'middle', xName),
    lines.map(line => line.points.length === 1
      ? svg('circle', {cx: left(line.points[0][0]), cy: top(line.points[0][1]), r: 5, fill: line.colour})
      : svg('polyline', {...stroke(line), points: line.points.map(([x, y]) => `${left(x)},${top(y)}`).join(' ')}))));
}

/** Each line has points as [x, y] and a colour, and may be dashed. Those with a name are in the legend. */
export function chart(title, xName, given, height = 190) {
  const lines = given
    .map(line => ({...line, points: line.points.filter(([x, y]) => x != null && y != null)}))
    .filter(line => line.points.length > 0);
  const plot = svg('svg', {class: 'plot', height, role: 'img', 'aria-label': `${title}, against ${xName}`});
  const figure = html('figure', {}, html('figcaption', {}, title), plot,
    html('div', {class: 'keys'}, lines.filter(line => line.name).map(line => html('span', {},
      svg('svg', {width: 22, height: 8, 'aria-hidden': true}, svg('path', {...stroke(line), d: 'M0 4h22'})), line.name))));
  const observer = new ResizeObserver(() => {
    if (!figure.isConnected) observer.disconnect();
    else if (lines.length > 0 && figure.clientWidth > 0) draw(plot, lines, xName, figure.clientWidth, height);
  });
  observer.observe(figure);
  return figure;
}
