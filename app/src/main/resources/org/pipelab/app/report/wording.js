// Numbers and names as text.

const SYMBOLS = new Map([["eps", "ε"], ["epsilon", "ε"], ["tau", "τ"], ["dt", "Δt"]]);

function formatNumber(value, digits = 4) {
  if (!Number.isFinite(value)) return "not finite";
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  const text = size !== 0 && (size < 1e-3 || size >= 1e7) ? rounded.toExponential().replace("e+", "e") : `${rounded}`;
  return text.replaceAll("-", "−");
}

/** A sweep value as people write it: 1/64 for 0.015625. */
function formatLevel(value) {
  const reciprocal = Math.round(1 / value);
  const isFraction = reciprocal > 1 && reciprocal < 1e6 && Math.abs(reciprocal * value - 1) < 1e-12;
  const isShortDecimal = Number(value.toPrecision(1)) === value && reciprocal !== 2;
  return isFraction && !isShortDecimal ? `1/${reciprocal}` : formatNumber(value, 7);
}

function variableName(variable) {
  return SYMBOLS.get(data.variables[variable]) ?? data.variables[variable];
}

function methodName(method) {
  return method === REFERENCE ? "reference" : data.methods[method];
}

/** Such as "ε = 0.05, h = 1/8". The reference has no value for a variable that it does not depend on. */
function caseName(run, variables) {
  return variables
    .filter(variable => run.values[variable] !== null)
    .map(variable => `${variableName(variable)} = ${formatLevel(run.values[variable])}`)
    .join(", ");
}

function runName(run, variables = d3.range(data.variables.length)) {
  return joined(methodName(run.method), caseName(run, variables));
}

/** What all the runs of a plot share, for its title. */
function sharedName(runs, along = -1) {
  const values = data.variables.map((_, variable) => levelsOf(runs, variable));
  const shared = d3.range(values.length).filter(variable => variable !== along && values[variable].length === 1);
  const methods = distinct(runs.map(run => run.method));
  return joined(methods.length === 1 && methodName(methods[0]), caseName({values: values.map(levels => levels[0])}, shared));
}

function joined(...parts) {
  return parts.filter(Boolean).join(", ");
}

function shortened(text, length) {
  const letters = [...text];
  return letters.length > length ? `${letters.slice(0, length - 1).join("")}…` : text;
}

function valueName() {
  return data.unit ? `u (${data.unit})` : "u";
}
