import loadHighs from "highs";
import { sum } from "./problems";

/** The contract's rules as linear programs, solved by HiGHS. Gives Z, or null if there is no plan. */
export async function loadOracle() {
  const highs = await loadHighs();

  return (problem): number | null => {
    const { costs, supply, demand, capacity, minimum, surplusCost, shortageCost } = problem;
    const sign = problem.goal === "max" ? -1 : 1;
    const lanes = costs.flatMap((row, i) =>
      row.map((cost, j) => ({
        name: `x${i}_${j}`,
        cost: sign * cost,
        least: minimum?.[i][j] ?? 0,
        most: cost === null ? 0 : (capacity?.[i][j] ?? "inf"),
      })),
    );
    if (lanes.some(({ least, most }) => least > most)) return null;
    const slack = (letter, prices) => (_, k) => {
      const price = prices?.[k] ?? 0;
      const forbidden = price === Infinity;
      return {
        name: letter + k,
        cost: forbidden ? 0 : price,
        least: 0,
        most: forbidden ? 0 : "inf",
      };
    };
    const variables = [
      ...lanes,
      ...supply.map(slack("s", surplusCost)),
      ...demand.map(slack("u", shortageCost)),
    ];
    const rims = [
      ...supply.map((a, i) => `${demand.map((_, j) => `x${i}_${j}`).join(" + ")} + s${i} = ${a}`),
      ...demand.map((b, j) => `${supply.map((_, i) => `x${i}_${j}`).join(" + ")} + u${j} = ${b}`),
    ];
    const minimise = (objective, rows) => {
      const bounds = variables.map(({ name, least, most }) => `${least} <= ${name} <= ${most}`);
      const lines = ["Minimize", objective, "Subject To", ...rows, "Bounds", ...bounds, "End"];
      const { Status, ObjectiveValue } = highs.solve(lines.join("\n"));
      if (Status !== "Optimal" && Status !== "Infeasible") throw new Error(Status);
      return Status === "Optimal" ? ObjectiveValue : null;
    };

    const rows = [...rims];
    if (!(surplusCost && shortageCost)) {
      const kept = supply.map((_, i) => `s${i}`).join(" + ");
      const leastKept = minimise(kept, rims);
      if (leastKept === null) return null;
      const blocked = leastKept > Math.max(0, sum(supply) - sum(demand)) + 1e-7;
      if (blocked && !shortageCost) return null;
      rows.push(`${kept} = ${leastKept}`);
    }
    const terms = variables.map(
      ({ name, cost }) => `${cost < 0 ? "-" : "+"} ${Math.abs(cost)} ${name}`,
    );
    const z = minimise(terms.join(" "), rows);
    return z === null ? null : sign * z;
  };
}
