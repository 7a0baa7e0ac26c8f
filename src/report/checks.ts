import { type Box, boxName } from "../cells/address";
import type { Value } from "../cells/cell";
import { type LaneTable, M, type Side, SIDES } from "../problem/problem";
import type { Outcome } from "./outcome";
import { STYLES } from "./page";
import type { Sections } from "./sections";
import { ReportTable } from "./table";

/** Where a frozen report keeps what its checks read. */
export interface Figures {
  readonly z: Box;
  readonly plan: Box;
  readonly rim: Readonly<Record<Side, Box>>;
  readonly left: Readonly<Record<Side, Box>>;
}

interface Check {
  readonly says: string;
  readonly figure: string;
  /** What the figure should be, if not 0. */
  readonly expected?: string;
}

const PRICE_HEADING = { origin: "Surplus cost", destination: "Shortage cost" };

/** Adds the inputs, and checks in the sheet's own functions. Returns the box of their verdicts. */
export function addChecks(sections: Sections, outcome: Outcome, figures: Figures): Box {
  const checks = [...costChecks(sections, outcome, figures), ...amountChecks(outcome, figures)];
  checks.push(...boundChecks(sections, outcome, boxName(figures.plan)));

  const { page } = sections;
  const row = sections.start("Checks", "Plain formulas on the tables above: they need no add-in.");
  const verdicts = checks.map(({ expected }, k) => {
    const figure = page.name(row + k, 1);
    const test = expected ? `ABS(${figure}-${expected})<=ABS(${expected})/10^9` : `${figure}=0`;
    return [{ formula: `=IF(${test},"OK","FAILS")` }];
  });
  page.put(
    row,
    1,
    checks.map(({ figure }) => [{ formula: `=${figure}` }]),
    STYLES.total,
  );
  page.put(
    row,
    2,
    checks.map(({ says }) => [` ${says}`]),
    {},
  );
  return page.put(row, 0, verdicts, STYLES.label);
}

function costChecks(sections: Sections, outcome: Outcome, figures: Figures): Check[] {
  const { costs, goal, surplusCost, shortageCost } = outcome.problem;
  const shown = (cost: number): Value => (cost === M ? "M" : cost);
  const row = sections.start(goal === "max" ? "Unit profits" : "Unit costs");
  const table = new ReportTable(
    sections.page,
    outcome,
    row,
    (k) => costs[k].map(shown),
    STYLES.number,
  );
  const plan = boxName(figures.plan);
  const checks: Check[] = [];
  let z = `SUMPRODUCT(${plan},${boxName(table.body)})`;

  if (costs.some((lanes) => lanes.includes(M))) {
    const figure = `SUMPRODUCT(${plan},--(${boxName(table.body)}="M"))`;
    checks.push({ says: "Units on closed lanes", figure });
  }
  for (const side of SIDES) {
    const prices = side === "origin" ? surplusCost : shortageCost;
    if (!prices) continue;
    const priced = boxName(table.addMargin(side, PRICE_HEADING[side], (k) => shown(prices[k])));
    const left = boxName(figures.left[side]);
    z += `${goal === "max" ? "-" : "+"}SUMPRODUCT(${left},${priced})`;
    if (!prices.includes(M)) continue;
    const says = `Units ${side === "origin" ? "kept" : "short"} where M forbids it`;
    checks.push({ says, figure: `SUMPRODUCT(${left},--(${priced}="M"))` });
  }
  sections.endAt(table.end);

  // Costs of both signs can cancel, leaving a Z that is small beside the rounding in its terms.
  const turnover = outcome.shipments.reduce((total, { cost }) => total + Math.abs(cost), 0);
  const figure = `ROUND(${z},${decimalsFor(Math.max(turnover, Math.abs(outcome.cost)))})`;
  return [
    { says: "Z, worked out again from the plan", figure, expected: boxName(figures.z) },
    ...checks,
  ];
}

function amountChecks(outcome: Outcome, { plan, rim, left }: Figures): Check[] {
  const { surplus, shortage, shipments, problem } = outcome;
  const negatives = (box: Box): string => `SUMPRODUCT(--(${boxName(box)}<0))`;
  const byPrices = problem.surplusCost !== undefined && problem.shortageCost !== undefined;
  const shipsAll = !byPrices && !(surplus.some(Boolean) && shortage.some(Boolean));
  return [
    {
      says: shipsAll ? "Units shipped: the smaller of the two totals" : "Units shipped, as solved",
      figure: `SUM(${boxName(plan)})`,
      expected: shipsAll
        ? `MIN(SUM(${boxName(rim.origin)}),SUM(${boxName(rim.destination)}))`
        : String(shipments.reduce((total, { quantity }) => total + quantity, 0)),
    },
    { says: "Origins that ship more than they have", figure: negatives(left.origin) },
    { says: "Destinations that get more than they need", figure: negatives(left.destination) },
    { says: "Lanes with a negative quantity", figure: negatives(plan) },
  ];
}

function boundChecks(sections: Sections, outcome: Outcome, plan: string): Check[] {
  const check = (heading: string, says: string, sign: string, bounds?: LaneTable): Check[] => {
    if (!bounds) return [];
    const lanes = (k: number): Value[] =>
      bounds[k].map((bound) => (bound === Infinity ? "" : bound));
    const table = new ReportTable(
      sections.page,
      outcome,
      sections.start(heading),
      lanes,
      STYLES.number,
    );
    sections.endAt(table.end);
    const box = boxName(table.body);
    return [{ says, figure: `SUMPRODUCT(ISNUMBER(${box})*(${plan}${sign}${box}))` }];
  };
  const { capacity, minimum } = outcome.problem;
  return [
    ...check("Capacities", "Lanes over their capacity", ">", capacity),
    ...check("Minimums", "Lanes under their minimum", "<", minimum),
  ];
}

/** The decimals that keep 12 digits of a number, past which a sheet's own sums hold rounding. */
export function decimalsFor(size: number): number {
  const decimals = 11 - Math.floor(Math.log10(size || 1));
  return size <= Number.MAX_SAFE_INTEGER ? Math.max(decimals, 0) : decimals;
}
