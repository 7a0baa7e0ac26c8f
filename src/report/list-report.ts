// The sections of a report that only lists have: every lane, and in a frozen report every place.
import { type Area, type Box, boxName } from "../cells/address";
import { mostOf } from "../exact/extremes";
import { moneyHeading } from "../formulas/plan-rows";
import { mapInSteps, type Stepwise } from "../interrupt/stepwise";
import { BESIDE_HEADER, besideLanes, planBesideLanes } from "../lists/beside";
import type { Side } from "../problem/problem";
import {
  type Audit,
  boundCell,
  type Check,
  countBeyond,
  decimalsFor,
  PRICE_HEADINGS,
  priceCell,
  type RimBoxes,
} from "./checks";
import { shownAs } from "./figures";
import { unitHeading } from "./heading";
import { reference } from "./live";
import type { ListOutcome } from "./outcome";
import { type Entry, type Style, STYLES } from "./page";
import type { PlanReport } from "./plan-report";

/** Each place's sums read every lane. Past this many pairs, a sheet would take too long over them. */
const MOST_PAIRS_SUMMED = 2_000_000;
const UNSUMMED =
  "The lists are too long for the sheet to add up each place's lanes, so the checks leave that out.";

/** The columns of the section of lanes. The bounds follow, where the lists have any. */
const LANE_COLUMNS = { from: 0, to: 1, cost: 2, quantity: 3, opportunity: 4, total: 5, bounds: 6 };

/** Returns where a frozen report has what its checks read. */
export function* addListSections(
  report: PlanReport,
  outcome: ListOutcome,
): Stepwise<Audit | undefined> {
  const top = yield* addLanes(report, outcome);
  yield;
  return report.request.live ? undefined : addPlaces(report, outcome, top);
}

/** The section runs row for row with the user's list. Returns the row at which that list starts. */
function* addLanes(report: PlanReport, outcome: ListOutcome): Stepwise<number> {
  const { page, sections, styles } = report;
  const { shape, goal } = outcome;
  const list = report.request.live?.sources.lanes;
  const start = sections.start("All lanes");
  // A list with no header gets one above it, in the row that `shape.header`, at -1, points to.
  const top = shape.header < 0 ? start + 1 : start;
  const first = shape.header + 1;
  const rows =
    typeof list === "object" ? linkedRows(report, outcome, list, top) : yield* frozenRows(outcome);
  const headings = ["From", "To", unitHeading(goal), ...BESIDE_HEADER, moneyHeading(goal)];
  const { quantity, rate, total } = styles;
  for (const [k, style] of [STYLES.name, STYLES.name, rate, quantity, rate, total].entries()) {
    // The spill brings its own headings where the list has a header.
    const spills =
      list !== undefined && [LANE_COLUMNS.quantity, LANE_COLUMNS.opportunity].includes(k);
    const heading = spills && shape.header >= 0 ? [] : [[headings[k]]];
    const cells = spills ? [] : yield* mapInSteps(rows.slice(first), (entries) => [entries[k]]);
    const headerStyle = style === STYLES.name ? STYLES.label : STYLES.header;
    page.put(top + shape.header, k, heading, headerStyle, [1, 1]);
    page.put(top + first, k, cells, style, [shape.rows - first, 1]);
  }
  if (list) page.put(top, LANE_COLUMNS.quantity, [[report.call("NETWORK")]], {});
  sections.endAt(top + shape.rows);
  return top;
}

function* frozenRows({
  shape,
  lanes,
  places,
  shipments,
  opportunity,
}: ListOutcome): Stepwise<Entry[][]> {
  const plan = planBesideLanes(shape, shipments, opportunity);
  yield;
  const costs = new Map(shipments.map(({ lane, cost }) => [lane, cost]));
  return besideLanes(shape, new Array<string>(LANE_COLUMNS.bounds).fill(""), (lane) => [
    places.labels[lanes.from[lane]],
    places.labels[lanes.to[lane]],
    priceCell(lanes.cost[lane]),
    ...plan[lanes.row[lane]],
    costs.get(lane) ?? "",
  ]);
}

/** These go by position in the list, since a reference to a cell would break when its row is deleted. */
function linkedRows(
  report: PlanReport,
  { shape }: ListOutcome,
  list: Area,
  top: number,
): Entry[][] {
  const { columns } = shape;
  return Array.from({ length: shape.rows }, (_, row) => {
    const own = (column: number): string => report.page.name(top + row, column);
    const quantity = own(LANE_COLUMNS.quantity);
    const ifLane = (formula: string): Entry =>
      report.withZ(`IF(ISNUMBER(${quantity}),${formula},"")`);
    const [from, to, cost] = [columns.From, columns.To, columns.Cost].map(
      (column = 0) => `INDEX(${reference(list)},${row + 1},${column + 1})`,
    );
    const rate = own(LANE_COLUMNS.cost);
    // A blank cost closes its lane, and a plain reference would show it as 0. A cost in text is not
    // multiplied, since the sheet might read its decimal mark differently.
    const unitCost = `IF(ISBLANK(${cost}),"M",${cost})`;
    const total = `IF(AND(${quantity}>0,ISNUMBER(${rate})),${quantity}*${rate},"")`;
    return [ifLane(from), ifLane(to), ifLane(unitCost), "", "", ifLane(total)];
  });
}

/** Puts columns side by side under their headings, and gives the place of each one's cells. */
function columnWriter(
  { page, styles }: PlanReport,
  headerRow: number,
  firstColumn: number,
): (heading: string, cells: readonly Entry[], style?: Style) => Box {
  let column = firstColumn;
  return (heading, cells, style = styles.quantity) => {
    const entries = cells.map((cell) => [cell]);
    page.put(headerRow, column, [[heading]], style === STYLES.name ? STYLES.label : STYLES.header);
    return page.put(headerRow + 1, column++, entries, style);
  };
}

function addPlaces(report: PlanReport, outcome: ListOutcome, top: number): Audit {
  const { page, sections, styles } = report;
  const { shape, lanes, places } = outcome;
  const firstLane = top + shape.header + 1;
  const laneColumn = (column: number): Box =>
    page.box(firstLane, column, top + shape.rows - firstLane, 1);

  const addLaneColumn = columnWriter(report, firstLane - 1, LANE_COLUMNS.bounds);
  const addBounds = (heading: string, bounds: Float64Array, none: number): Box | undefined => {
    if (bounds.every((bound) => bound === none)) return undefined;
    const rows = besideLanes(shape, [""], (lane) => [bounds[lane] === none ? "" : bounds[lane]]);
    return addLaneColumn(heading, rows.slice(shape.header + 1).flat());
  };
  const capacity = addBounds("Capacity", lanes.capacity, Infinity);
  const minimum = addBounds("Minimum", lanes.minimum, 0);

  const isSummed = places.labels.length * lanes.row.length <= MOST_PAIRS_SUMMED;
  const row = sections.start("Places", isSummed ? undefined : UNSUMMED);
  const addColumn = columnWriter(report, row, 0);
  const addAmounts = (heading: string, amounts: Float64Array): Box =>
    addColumn(heading, [...amounts]);
  const names = addColumn("Name", places.labels, STYLES.name);
  const origin = {
    amounts: addAmounts("Supply", places.supply),
    left: addAmounts("Kept", outcome.surplus),
  };
  const destination = {
    amounts: addAmounts("Demand", places.demand),
    left: addAmounts("Short", outcome.shortage),
  };
  addAmounts("Passed on", outcome.passed);
  const withPrices = (side: Side, boxes: RimBoxes, values?: Float64Array): RimBoxes => {
    if (!values) return boxes;
    const box = addColumn(PRICE_HEADINGS[side], Array.from(values, priceCell), styles.rate);
    return { ...boxes, prices: { box, values } };
  };
  const rims = {
    origin: withPrices("origin", origin, places.surplusCost),
    destination: withPrices("destination", destination, places.shortageCost),
  };

  const plan = laneColumn(LANE_COLUMNS.quantity);
  const ends = { from: laneColumn(LANE_COLUMNS.from), to: laneColumn(LANE_COLUMNS.to) };
  const sums = shownAs(STYLES.total, styles.quantity);
  const more = isSummed
    ? addBalances(addColumn, sums, outcome, { names, rims, plan, ...ends })
    : [];
  sections.endAt(row + 1 + places.labels.length);

  const costs = laneColumn(LANE_COLUMNS.cost);
  const supplied = `SUM(${boxName(origin.amounts)})-SUM(${boxName(origin.left)})`;
  const shipped = `ROUND(${supplied},${decimalsFor(outcome.census.totals.origin)})`;
  return { plan, costs, capacity, minimum, rims, shipped, more };
}

interface BalanceBoxes {
  readonly names: Box;
  readonly rims: Readonly<Record<Side, RimBoxes>>;
  readonly plan: Box;
  readonly from: Box;
  readonly to: Box;
}

/** Adds what each place sends and receives by the lanes above, and gives the checks that read those. */
function addBalances(
  addColumn: ReturnType<typeof columnWriter>,
  style: Style,
  { places, shipments }: ListOutcome,
  { names, rims, plan, from, to }: BalanceBoxes,
): Check[] {
  const cellIn = (box: Box, place: number): string =>
    boxName({ ...box, row: box.row + place, rows: 1 });
  const formulas = (formula: (place: number) => string): Entry[] =>
    places.labels.map((_, place) => (place === places.outside ? "" : { formula: formula(place) }));
  // SUMIF would read a name such as "<5 t" or "A*" as a pattern.
  const sumsBy = (ends: Box): Entry[] =>
    formulas((k) => `=SUMPRODUCT(--(${boxName(ends)}=${cellIn(names, k)}),${boxName(plan)})`);
  const sent = addColumn("Sent", sumsBy(from), style);
  const received = addColumn("Received", sumsBy(to), style);

  const handled = places.supply.map((supply, place) => supply + places.demand[place]);
  for (const { origin, quantity } of shipments) handled[origin] += quantity;
  const used = (side: Side, place: number): string =>
    `(${cellIn(rims[side].amounts, place)}-${cellIn(rims[side].left, place)})`;
  const gaps = formulas((k) => {
    const net = `${used("origin", k)}+${cellIn(received, k)}-${cellIn(sent, k)}-${used("destination", k)}`;
    return `=ROUND(${net},${decimalsFor(handled[k])})`;
  });
  const gap = boxName(addColumn("Unaccounted", gaps, style));
  const beyond = (side: Side): string =>
    countBeyond(boxName(rims[side].left), ">", rims[side].amounts);
  const checks = [
    { says: "Places whose goods in and out do not match", figure: `SUMPRODUCT(--(${gap}<>0))` },
    {
      says: "Places that keep more than they have, or lack more than they need",
      figure: `${beyond("origin")}+${beyond("destination")}`,
    },
  ];
  if (places.throughput.every((most) => most === Infinity)) return checks;

  const throughput = addColumn("Throughput", Array.from(places.throughput, boundCell));
  const { amounts, left } = rims.origin;
  const decimals = decimalsFor(mostOf(handled));
  const passed = `(${boxName(sent)}-${boxName(amounts)}+${boxName(left)}-10^${-decimals})`;
  return [
    ...checks,
    { says: "Places over their throughput", figure: countBeyond(passed, ">", throughput) },
  ];
}
