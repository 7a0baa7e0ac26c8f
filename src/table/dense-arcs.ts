// Lists a table's arcs a row at a time. Rows with no closed lane share one list of heads, and short
// decimal costs take four bytes each, so a lane costs no more memory than that.
import { type Arcs, NO_LANE, type SlackCosts } from "../flow/problem";
import { M } from "../problem/problem";
import { type Adjacency, type CostList, headOf } from "../simplex/network";
import { fits, type PackedCosts, unitsOf } from "./pack";

/** The arcs out of an origin, or out of the dummy one. */
interface Row {
  readonly tail: number;
  /** The columns that it reaches, unless it reaches them all. */
  readonly open: ArrayLike<number> | undefined;
  readonly reachesDummy: boolean;
}

export function denseArcs(
  packed: PackedCosts,
  destinations: number,
  sign: number,
  slack: SlackCosts,
): Arcs {
  const origins = packed.open.length;
  const dummyOrigin = origins + destinations;
  /** The costs of the arcs that are no lanes, in the order of those arcs. */
  const prices: number[] = [];
  const rowOf = (tail: number, open: Row["open"], toDummy: number): Row => {
    if (toDummy !== M) prices.push(toDummy);
    return { tail, open, reachesDummy: toDummy !== M };
  };
  const rows = packed.open.map((open, origin) => rowOf(origin, open, slack.keeping(origin)));
  const mayLack: number[] = [];
  for (let k = 0; k < destinations; k++) {
    const price = slack.lacking(origins + k);
    if (price === M) continue;
    prices.push(price);
    mayLack.push(k);
  }
  rows.push(rowOf(dummyOrigin, mayLack.length < destinations ? mayLack : undefined, slack.link));

  const arcs = adjacencyOf(rows, origins, destinations);
  const laneOf = (tail: number, arc: number): number => {
    const head = headOf(arcs, tail, arc);
    return tail < origins && head < dummyOrigin ? tail * destinations + head - origins : NO_LANE;
  };
  const { firstArc, firstHead, heads } = arcs;
  return { firstArc, firstHead, heads, laneOf, ...arcCosts(packed, sign, firstArc, prices) };
}

/** `heads` opens with every destination and then the dummy one, which all full rows share. */
function adjacencyOf(rows: readonly Row[], origins: number, destinations: number): Adjacency {
  const dummyDestination = origins + destinations + 1;
  const room = rows.reduce((sum, { open }) => sum + (open ? open.length + 1 : 0), destinations + 1);
  const heads = new Int32Array(room);
  for (let k = 0; k < destinations; k++) heads[k] = origins + k;
  heads[destinations] = dummyDestination;

  const firstArc = new Int32Array(dummyDestination + 2);
  const firstHead = new Int32Array(dummyDestination + 1);
  let end = destinations + 1;
  for (const { tail, open, reachesDummy } of rows) {
    firstArc[tail + 1] = (open?.length ?? destinations) + (reachesDummy ? 1 : 0);
    if (!open) continue;
    firstHead[tail] = end;
    for (let k = 0; k < open.length; k++) heads[end + k] = origins + open[k];
    heads[end + open.length] = dummyDestination;
    end += open.length + 1;
  }
  for (let node = 0; node <= dummyDestination; node++) firstArc[node + 1] += firstArc[node];
  return { firstArc, firstHead, heads };
}

/** Signs the lanes' costs, and puts the prices among them. Whole costs may need no copy at all. */
function arcCosts(
  { cost: packed, units: given, first }: PackedCosts,
  sign: number,
  firstArc: Int32Array,
  prices: readonly number[],
): Pick<Arcs, "cost" | "units"> {
  if (given && sign === 1 && prices.length === 0) return { cost: packed, units: given };
  const factor = given?.factor ?? 1;
  const staysWhole = given && prices.every((price) => fits(price, factor));
  const size = packed.length + prices.length;
  const cost: CostList = staysWhole ? new Int32Array(size) : new Float64Array(size);
  const slack = staysWhole ? prices.map((price) => unitsOf(price, factor)) : prices;
  const divisor = staysWhole ? sign : sign * factor;

  const origins = first.length - 1;
  let placed = 0;
  for (let origin = 0; origin < origins; origin++) {
    const start = firstArc[origin];
    const end = start + first[origin + 1] - first[origin];
    cost.set(packed.subarray(first[origin], first[origin + 1]), start);
    // Adding 0 turns -0 into 0.
    for (let arc = start; divisor !== 1 && arc < end; arc++) cost[arc] = cost[arc] / divisor + 0;
    if (end === firstArc[origin + 1]) continue;
    cost[end] = slack[placed];
    placed++;
  }
  cost.set(slack.slice(placed), firstArc[origins]);
  if (!staysWhole) return { cost };
  const largest = slack.reduce((most, price) => Math.max(most, Math.abs(price)), given.largest);
  return { cost, units: { factor, largest } };
}
