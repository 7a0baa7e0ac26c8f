// The grids of a table's report: the plan, the opportunity costs, and a frozen report's inputs.
import { type Box, boxName } from "../cells/address";
import { SIDE_HEADINGS } from "../formulas/plan-rows";
import type { Stepwise } from "../interrupt/stepwise";
import { RIM, type Side, SIDES } from "../problem/problem";
import { allocationOf } from "../table/flow";
import { type LaneTable } from "../table/problem";
import {
  type Audit,
  boundCell,
  decimalsFor,
  PRICE_HEADINGS,
  priceCell,
  type RimBoxes,
} from "./checks";
import type { TableOutcome } from "./outcome";
import type { Style } from "./page";
import type { PlanReport } from "./plan-report";
import { ReportTable, type TableContents } from "./report-table";

const ABOUT_OPPORTUNITY = "Z gets at least this much worse for each unit moved onto a lane.";

/** Adds one grid at each step. Returns where a frozen report has what its checks read. */
export function* addTableSections(
  report: PlanReport,
  outcome: TableOutcome,
): Stepwise<Audit | undefined> {
  const { page, sections, styles } = report;
  const { live } = report.request;
  const addOpportunities = (extras: TableContents): void => {
    const row = sections.start("Opportunity costs", ABOUT_OPPORTUNITY);
    sections.endAt(new ReportTable(page, outcome, row, extras, styles.rate).end);
  };
  const allocation = live ? [] : allocationOf(outcome.problem, outcome.shipments);
  const quantities: TableContents = live ? report.call("SOLVE") : (k): number[] => allocation[k];
  const plan = new ReportTable(page, outcome, sections.start("Plan"), quantities, styles.quantity);

  if (live) {
    for (const side of SIDES) addSums(report, plan, side);
    sections.endAt(plan.end);
    addOpportunities(report.call("OPPORTUNITY"));
    return undefined;
  }
  yield;
  const origin = addRim(report, outcome, plan, "origin");
  yield;
  const destination = addRim(report, outcome, plan, "destination");
  sections.endAt(plan.end);
  yield;
  addOpportunities((from) => outcome.opportunity[from]);
  yield;
  return yield* addInputs(report, outcome, plan.body, { origin, destination });
}

function addSums(report: PlanReport, plan: ReportTable, side: Side): Box {
  return plan.addMargin(side, SIDE_HEADINGS[side].moved, (k) => {
    const sum = `SUM(${boxName(plan.partOf(plan.body, side, k))})`;
    return report.request.live ? report.withZ(sum) : { formula: `=${sum}` };
  });
}

/** Adds one side's sums, its amounts, and what those leave over. */
function addRim(
  report: PlanReport,
  outcome: TableOutcome,
  plan: ReportTable,
  side: Side,
): RimBoxes {
  const headings = SIDE_HEADINGS[side];
  const rim = outcome.problem[RIM[side]];
  const part = (box: Box, place: number): string => boxName(plan.partOf(box, side, place));
  const moved = addSums(report, plan, side);
  const amounts = plan.addMargin(side, headings.amount, (k) => rim[k]);
  const left = plan.addMargin(side, headings.left, (k) => ({
    formula: `=ROUND(${part(amounts, k)}-${part(moved, k)},${decimalsFor(rim[k])})`,
  }));
  return { amounts, left };
}

/** A frozen report holds a copy of the inputs, for its checks to read. */
function* addInputs(
  { page, sections, styles }: PlanReport,
  outcome: TableOutcome,
  plan: Box,
  totals: Readonly<Record<Side, RimBoxes>>,
): Stepwise<Audit> {
  const { problem, goal } = outcome;
  const addTable = (
    heading: string,
    rows: LaneTable,
    shown: typeof priceCell,
    style: Style,
  ): ReportTable =>
    new ReportTable(page, outcome, sections.start(heading), (k) => rows[k].map(shown), style);
  const heading = goal === "max" ? "Unit profits" : "Unit costs";
  const costs = addTable(heading, problem.costs, priceCell, styles.rate);
  const withPrices = (side: Side, values?: Float64Array): RimBoxes => {
    if (!values) return totals[side];
    const box = costs.addMargin(side, PRICE_HEADINGS[side], (k) => priceCell(values[k]));
    return { ...totals[side], prices: { box, values } };
  };
  const rims = {
    origin: withPrices("origin", problem.surplusCost),
    destination: withPrices("destination", problem.shortageCost),
  };
  sections.endAt(costs.end);

  const addBounds = (title: string, bounds?: LaneTable): Box | undefined => {
    const table = bounds && addTable(title, bounds, boundCell, styles.quantity);
    if (table) sections.endAt(table.end);
    return table?.body;
  };
  yield;
  const capacity = addBounds("Capacities", problem.capacity);
  yield;
  const minimum = addBounds("Minimums", problem.minimum);
  return { plan, costs: costs.body, capacity, minimum, rims, shipped: `SUM(${boxName(plan)})` };
}
