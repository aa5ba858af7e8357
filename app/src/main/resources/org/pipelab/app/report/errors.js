// The error against each sweep variable, and against the cost.

const MOST_PANELS = 6;
const MOST_CURVES = 10;

const COSTS = [
  {label: "time (s)", of: row => row.seconds, spread: row => row.spread},
  {label: "unknowns", of: row => row.unknowns},
  {label: "unknowns × steps", of: row => row.unknowns * row.steps},
  {label: "solves", of: row => row.solves},
];

function showErrors() {
  const rows = data.errors.rows;
  const refined = data.changesProblem.lastIndexOf(false);
  addThinningNote(d3.select("#errors"), data.errors);
  for (const variable of varying(rows).reverse()) {
    const name = data.variables[variable];
    const section = addSection("errors", variable === refined ? "Convergence" : `Error against ${name}`);
    addPanels(section, addControls(section), `error-against-${name}`, variable, panel => errorPlot(panel, variable))();
  }
  if (varying(rows).includes(refined) || distinct(rows.map(row => row.method)).length > 1) {
    const section = addSection("errors", "Work and precision");
    const controls = addControls(section);
    const cost = addChoice(controls, "Cost", COSTS.map(each => each.label), () => draw());
    const draw = addPanels(section, controls, "work-precision", refined, panel => workPlot(panel, refined, COSTS[cost.selectedIndex]));
    draw();
    addNote(section, data.errors.compared
      ? "Times are medians of warmed, serial repetitions, and bars reach from the lower to the upper quartile."
      : "Each time is one measurement, which includes compilation by the JVM. To compare times, use pipelab compare.");
  }
}

/** Splits the rows into panels whose curves run along one variable, and returns the function that draws them. */
function addPanels(section, controls, name, along, plotOf) {
  const others = varying(data.errors.rows).filter(variable => variable !== along);
  const byCase = d3.groups(data.errors.rows, row => caseName(row, others));
  const byMethod = d3.groups(data.errors.rows, row => methodName(row.method));
  const layouts = [{label: "case", panels: byCase}];
  if (byCase.length > 1 && byCase.length <= MOST_CURVES && along >= 0) {
    layouts[byMethod.length < byCase.length ? "unshift" : "push"]({label: "method", panels: byMethod});
  }
  const layout = addChoice(controls, "One panel per", layouts.map(each => each.label), () => draw());
  const pager = controls.append("span");
  const grid = section.append("div").attr("class", "panels");
  let page = null;

  function draw(keepPage) {
    const {panels} = layouts[layout.selectedIndex];
    if (!keepPage) {
      const starts = d3.range(0, panels.length, MOST_PANELS).map(start => `from ${panels[start][0]}`);
      page = addChoice(pager.text(""), "Panels", starts, () => draw(true));
    }
    grid.text("");
    for (const [, rows] of panels.slice(page.selectedIndex * MOST_PANELS).slice(0, MOST_PANELS)) {
      addChart(grid, name, HALF, 360, () => plotOf(rows))();
    }
  }
  return draw;
}

/** What error plots share: one curve for each method and case, and a logarithmic axis that has no place for 0. */
function errorCurves(rows, along, pointOf) {
  const others = varying(rows).filter(variable => variable !== along);
  const curves = d3.groups(rows, row => `${row.method} ${others.map(variable => row.values[variable])}`)
    .map(([, curve]) => d3.sort(curve, row => row.values[along]));
  const zeros = rows.filter(row => row.error === 0).length;
  const log = zeros < rows.length;
  const series = dress(curves.map(curve => curve[0]), along).map((dressed, i) => ({
    ...dressed,
    markers: true,
    rows: curves[i],
    points: curves[i].map(row => ({
      y: log && row.error === 0 ? NaN : row.error,
      hollow: row.uncertain,
      detail: joined(caseName(row, along < 0 ? [] : [along]), row.order !== undefined && `order ${formatNumber(row.order, 3)}`, row.uncertain && "error in doubt"),
      ...pointOf(row),
    })),
  }));
  const remarks = [log && zeros > 0 && `${zeros} with error 0 not drawn`, rows.some(row => row.uncertain) && "hollow: error in doubt"];
  return {title: joined(sharedName(rows, [along]), ...remarks), y: {label: "error", log}, series};
}

function errorPlot(rows, along) {
  const plot = errorCurves(rows, along, row => ({x: row.values[along]}));
  const levels = d3.sort(levelsOf(rows, along));
  const positive = levels.filter(level => level > 0);
  const isEven = levels.length > 2 && distinct(d3.pairs(levels, (a, b) => (b - a).toPrecision(6))).length === 1;
  const log = levels[0] >= 0 && positive.length > 1 && !isEven;
  plot.x = {label: variableName(along), log, levels, zero: log && levels[0] === 0};
  if (plot.x.zero) plot.series.forEach(({points}) => points.forEach((point, i) => (point.jump = points[i - 1]?.x === 0)));
  if (log && plot.y.log && along === data.variables.length - 1) addSlopes(plot, along);
  return plot;
}

/** Puts a slope triangle under the lowest curve of each order that is observed at the end of a curve. */
function addSlopes(plot, along) {
  const slopes = new Map();
  for (const {rows} of plot.series) {
    const finest = d3.greatest(rows.filter(row => row.order !== undefined), row => row.number);
    const before = d3.greatest(rows.filter(row => row.number < finest?.number), row => row.number);
    const order = Math.round(2 * finest?.order) / 2;
    if (!before || order === 0 || finest.uncertain || before.uncertain || Math.abs(order - finest.order) > 0.2 || slopes.get(order)?.y < finest.error) continue;
    const [from, to] = [finest, before].map(row => row.values[along]);
    const [start, end] = [0.15, 0.75].map(part => from * (to / from) ** part);
    const height = value => finest.error * (value / from) ** order;
    slopes.set(order, {y: finest.error, corners: [start, end].map(value => [value, height(value)])});
  }
  const [low, high] = d3.extent(plot.series.flatMap(series => series.points), point => point.y);
  const below = Math.max(1.25, (high / low) ** 0.05);
  plot.y.include = [...slopes.values()].flatMap(slope => slope.corners.map(corner => corner[1] / below));
  plot.decorate = (svg, box, x, y) => slopes.forEach(({corners}, order) => {
    const [low, high] = d3.sort(corners, corner => corner[1]).map(([u, v]) => [x.position(u), y.position(v / below)]);
    const side = Math.sign(high[0] - low[0]);
    drawLine(svg, {colour: GREY, width: 0.9}, `M${low}H${high[0]}V${high[1]}Z`).attr("class", "slope");
    drawText(svg, formatNumber(order), high[0] + 5 * side, (low[1] + high[1]) / 2 + 5, side > 0 ? "start" : "end").attr("fill", GREY);
  });
}

function workPlot(rows, along, cost) {
  const plot = errorCurves(rows.filter(row => cost.of(row) > 0), along, row => ({x: cost.of(row), spread: cost.spread?.(row)}));
  return {...plot, x: {label: cost.label, log: true}};
}
