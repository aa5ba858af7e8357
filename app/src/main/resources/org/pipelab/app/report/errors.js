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
  if (rows.every(row => row.error === 0)) return;
  const refined = data.changesProblem.lastIndexOf(false);
  addThinningNote(d3.select("#errors"), data.errors);
  for (const variable of varying(rows).reverse()) {
    const name = data.variables[variable];
    const section = addSection("errors", variable === refined ? "Convergence" : `Error against ${name}`);
    addPanels(section, addControls(section), `error-against-${name}`, variable, panel => errorPlot(panel, variable))();
  }
  // Without a level to refine, each method is one point per problem, which is worth a plot only if there is one problem.
  if (varying(rows).includes(refined) || (rows.length > 1 && (data.errors.compared || !varying(rows).length))) {
    const section = addSection("errors", "Work and precision");
    const controls = addControls(section);
    const cost = addChoice(controls, "Cost", COSTS.map(each => each.label), () => draw(true), data.errors.compared ? 0 : 2);
    const draw = addPanels(section, controls, "work-precision", refined, panel => workPlot(panel, refined, COSTS[cost.selectedIndex]));
    draw();
    addNote(section, data.errors.compared
      ? "Times are medians of warmed, serial repetitions, and bars reach from the lower to the upper quartile."
      : "The times of this study are single measurements that include the JVM's warm-up. For fair times, use pipelab compare.");
  }
}

/** Splits the rows into panels whose curves run along one variable, and returns the function that draws them. */
function addPanels(section, controls, name, along, plotOf) {
  const others = varying(data.errors.rows).filter(variable => variable !== along);
  const byCase = d3.groups(data.errors.rows, row => caseName(row, others));
  const byMethod = d3.groups(data.errors.rows, row => methodName(row.method));
  const layouts = [{label: "case", panels: byCase}];
  if (byCase.length > 1 && byCase.length <= MOST_CURVES && along >= 0) {
    const isFirst = byMethod.length === 1 || (byMethod.length < byCase.length && name !== "work-precision");
    layouts[isFirst ? "unshift" : "push"]({label: "method", panels: byMethod});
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
      addChart(grid, name, ...(panels.length > 1 ? [HALF, 360] : [LONE, 460]), () => plotOf(rows))();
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
  return {title: joined(sharedName(rows, along), ...remarks), y: {label: "error", log, domain: log ? null : [-0.05, 1]}, series};
}

function errorPlot(rows, along) {
  const plot = errorCurves(rows, along, row => ({x: row.values[along]}));
  const levels = d3.sort(levelsOf(rows, along));
  // Degrees 1, 2, 3 and even steps from 0 belong on a linear axis.
  const steps = distinct(d3.pairs(levels, (a, b) => Number((b - a).toPrecision(6))));
  const isCounted = levels.length > 2 && steps.length === 1 && (steps[0] === 1 || levels[0] === 0);
  const log = levels[0] >= 0 && levels.at(-1) > 0 && !isCounted;
  plot.x = {label: variableName(along), log, levels, zero: log && levels[0] === 0};
  if (plot.x.zero) plot.series.forEach(({points}) => points.forEach((point, i) => (point.jump = points[i - 1]?.x === 0)));
  if (log && plot.y.log && (levels.length > 2 || !data.changesProblem[along])) addSlopes(plot, along);
  return plot;
}

function workPlot(rows, along, cost) {
  const plot = errorCurves(rows.filter(row => cost.of(row) > 0), along, row => ({x: cost.of(row), spread: cost.spread?.(row)}));
  return {...plot, x: {label: cost.label, log: true}};
}
