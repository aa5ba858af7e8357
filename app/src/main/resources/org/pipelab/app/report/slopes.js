// Slope triangles for a log-log plot of errors: one for each whole or half order that a curve ends near.

const MOST_SLOPES = 5;

/** The order at a curve's last two reliable levels, with the line of that slope through the last; or null. */
function slopeOf(rows, along) {
  const reliable = rows.filter(row => !row.uncertain && !row.isNoise && row.values[along] > 0);
  const [last, before] = d3.sort(reliable, row => -row.number);
  if (!before) return null;
  const [from, to] = [last.values[along], before.values[along]];
  const observed = Math.log(before.error / last.error) / Math.log(to / from);
  const order = Math.abs(observed - Math.round(observed)) < 0.35 ? Math.round(observed) : Math.round(2 * observed) / 2;
  const xs = [0.15, 0.75].map(part => from * (to / from) ** part);
  return order && Number.isFinite(order) ? {order, xs, ys: xs.map(x => last.error * (x / from) ** order)} : null;
}

function addSlopes(plot, along) {
  const curves = plot.series.map(series => series.points.filter(point => point.x > 0 && point.y > 0))
    .filter(points => points.length > 1)
    .map(points => d3.scaleLinear(points.map(point => Math.log(point.x)), points.map(point => Math.log(point.y))));
  const [low, high] = d3.extent(curves.flatMap(curve => curve.range()));
  const gap = Math.max(0.2, 0.04 * (high - low));
  const found = plot.series.map(series => slopeOf(series.rows, along)).filter(Boolean);
  const slopes = d3.groups(found, slope => slope.order).map(([, alike]) => d3.least(alike, slope => slope.ys[0]))
    .sort((a, b) => b.ys[0] - a.ys[0]).slice(-MOST_SLOPES);

  // Each triangle sinks below every curve, and every other triangle, that would cross it.
  for (const slope of slopes) {
    const heights = curves.map(curve => slope.xs.map(x => curve(Math.log(x))));
    let corners = slope.ys.map(y => Math.log(y) - gap);
    for (const curve of d3.sort(heights, pair => -d3.sum(pair))) {
      const overlap = d3.max(corners, (corner, i) => corner + gap - curve[i]);
      if (overlap > 0 && d3.max(curve) > d3.min(corners) - gap / 2) corners = corners.map(corner => corner - overlap);
    }
    slope.ys = corners.map(Math.exp);
    curves.push(d3.scaleLinear(slope.xs.map(Math.log), corners).clamp(true), () => d3.min(corners));
  }

  plot.y.include = slopes.flatMap(slope => slope.ys);
  plot.decorate = (svg, box, x, y) => slopes.forEach(({order, xs, ys}) => {
    const [foot, tip] = d3.sort(d3.zip(xs.map(x.position), ys.map(y.position)), corner => -corner[1]);
    const side = Math.sign(tip[0] - foot[0]);
    drawLine(svg, {colour: GREY, width: 0.9}, `M${foot}H${tip[0]}V${tip[1]}Z`);
    drawText(svg, formatNumber(order), tip[0] + 5 * side, (foot[1] + tip[1]) / 2 + 5, side > 0 ? "start" : "end")
      .attr("class", "slope").attr("fill", GREY);
  });
}
