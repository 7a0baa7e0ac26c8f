// Times the analysis of lists, in cold solves of the same instance.
import { median, row, timed } from "./figures.mjs";
import { SPARSE } from "./list-inputs.mjs";
import { formulas } from "./library.mjs";
import { inWorker } from "./warm.mjs";

const SIZES = [200, 2000];
const SEED = 1;
const EDITS = 9;

function ratios({ lanes, places }) {
  const cold = median([1, 2, 3].map(() => timed(() => formulas.NETWORKCOST(lanes, places)).ms));
  const sheet = { args: { lanes, places }, addresses: {}, changes: [] };
  const customers = places.filter(([, , demand]) => demand > 0);
  inWorker("planOfVariant", sheet);
  const edits = customers.slice(0, EDITS).map(([place, , demand]) => {
    const changes = [{ kind: "demand", place, value: Math.round(1.5 * demand) }];
    return timed(() => inWorker("planOfVariant", { ...sheet, changes })).ms;
  });
  const others = [
    () => formulas.NETWORKPRICES(lanes, places),
    () => formulas.NETWORKRANGES(lanes, places),
    () => inWorker("findingsOf", sheet),
  ].map((call) => timed(call).ms);
  return [cold, ...[median(edits), ...others].map((ms) => ms / cold)];
}

export function timeListAnalysis() {
  console.log("\nThe analysis of lists, in cold solves\n");
  row("Input", "solve (ms)", "An edit", "PRICES", "RANGES", "Findings");
  for (const size of SIZES) {
    for (const [name, make] of Object.entries(SPARSE)) {
      // The first run would time the compiler, at the smaller size.
      ratios(make(size, SEED + 1));
      row(`${name}, ${size}`, ...ratios(make(size, SEED)).map((figure) => figure.toFixed(2)));
    }
  }
}
