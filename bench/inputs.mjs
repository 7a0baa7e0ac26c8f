// Every input that the benchmark races, by name. `unit` times any cost is whole.
import { FAMILIES, instance } from "./instances.mjs";
import { LAYERED, SPARSE } from "./list-inputs.mjs";
import { wholeFrom } from "./whole.mjs";

export function withCosts(problem, convert) {
  return { ...problem, costs: problem.costs.map((row, i) => row.map((c, j) => convert(c, i, j))) };
}

/** Inputs on which a solver that is tuned to the families could fall off a cliff. */
export const AWKWARD = {
  "decimal costs": (size, seed) => ({
    ...withCosts(instance("road", size, seed), (cost) => cost / 100),
    unit: 100,
  }),
  "90% closed": (size, seed) => {
    const whole = wholeFrom(seed);
    return withCosts(instance("road", size, seed), (cost) => (whole(1, 10) === 1 ? cost : null));
  },
  "capacities everywhere": (size, seed) => {
    const [problem, whole] = [instance("road", size, seed), wholeFrom(seed)];
    return { ...problem, capacity: withCosts(problem, () => whole(1, 50)).costs };
  },
  "all-equal costs": (size, seed) => withCosts(instance("road", size, seed), () => 7),
  "costs i x j": (size, seed) =>
    withCosts(instance("road", size, seed), (_, i, j) => (i + 1) * (j + 1)),
  "2 x 100,000": (_, seed) => {
    const whole = wholeFrom(seed);
    const demand = Array.from({ length: 100_000 }, () => whole(1, 1000));
    const total = demand.reduce((sum, amount) => sum + amount);
    const first = Math.floor(total / 3);
    const costs = [0, 1].map(() => demand.map(() => whole(1, 100_000)));
    return { costs, supply: [first, total - first], demand };
  },
};

/** The road family's rims, with costs from where its places lie. */
function onMap(size, seed, costOf, shift = 0) {
  const whole = wholeFrom(seed);
  const points = (east) =>
    Array.from({ length: size }, () => [east + whole(0, 1000), whole(0, 1000)]);
  const [origins, destinations] = [points(0), points(shift)];
  return withCosts(instance("road", size, seed), (_, i, j) => {
    const [[x, y], [u, v]] = [origins[i], destinations[j]];
    return costOf(Math.hypot(x - u, y - v), i, whole);
  });
}

/** Costs with the kinds of structure that planners' rates have. */
export const STRUCTURED = {
  "rates in cents": (size, seed) => ({
    ...onMap(size, seed, (miles, i) => Math.round(2500 + 90 * (i % 17) + 1.85 * miles) / 100),
    unit: 100,
  }),
  "eight zones": (size, seed) =>
    onMap(size, seed, (miles) => [9, 11, 14, 18, 23, 29, 36, 44][Math.floor(miles / 180)]),
  "far plants": (size, seed) => onMap(size, seed, (miles) => Math.round(10 * miles), 3000),
  "far plants, 20% closed": (size, seed) =>
    onMap(size, seed, (miles, _, whole) => (whole(1, 5) > 1 ? Math.round(10 * miles) : null), 3000),
  "a rate for each plant": (size, seed) =>
    onMap(size, seed, (miles, i) => Math.round((10 + (i % 13)) * miles)),
};

export function inputOf(name, size, seed) {
  if (FAMILIES.includes(name)) return instance(name, size, seed);
  return (AWKWARD[name] ?? STRUCTURED[name] ?? SPARSE[name] ?? LAYERED[name])(size, seed);
}
