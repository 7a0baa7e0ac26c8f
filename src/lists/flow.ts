// Lists as a flow problem. Lanes are numbered in the order of their rows, and places as first met.
import { leastOf } from "../exact/extremes";
import type { Bottleneck, FlowProblem, Lanes, Refusals } from "../flow/problem";
import { TransportError } from "../problem/error";
import { RIM } from "../problem/problem";
import { refuseBrokenLimits, refuseUnreadLimits } from "./limits";
import { aboutNetwork } from "./messages";
import { unmatchedNames } from "./misspelt";
import { laneName, type ListLanes, type ListProblem, placeName, ROLE_OF } from "./problem";

/** Lists as the solver takes them. `asRead` is the problem before any edits, which the refusals speak of. */
export function listFlow(problem: ListProblem, asRead = problem): FlowProblem {
  const { goal, places } = problem;
  return {
    goal,
    places,
    lanes: listLanes(problem.lanes, places.row.length),
    refusals: listRefusals(asRead),
  };
}

export function listLanes(lanes: Omit<ListLanes, "row">, places: number): Lanes {
  const { from, to, cost, capacity, minimum } = lanes;
  const sends = new Uint8Array(places);
  const receives = new Uint8Array(places);
  const withMinimums: number[] = [];
  for (let lane = 0; lane < cost.length; lane++) {
    sends[from[lane]] = 1;
    receives[to[lane]] = 1;
    if (minimum[lane] > 0) withMinimums.push(lane);
  }
  return {
    count: cost.length,
    from: (lane) => from[lane],
    to: (lane) => to[lane],
    cost: (lane) => cost[lane],
    capacity: (lane) => capacity[lane],
    hasCapacities: capacity.some(Number.isFinite),
    minimum: (lane) => minimum[lane],
    bounds: [capacity, minimum],
    withMinimums: () => withMinimums,
    leave: (place) => sends[place] === 1,
    reach: (place) => receives[place] === 1,
    areUnrestricted: () => false,
  };
}

function listRefusals(problem: ListProblem): Refusals {
  const { lanes, places, lists } = problem;
  return {
    atMinimum: (lane, complaint) =>
      lists.lanes.errorAt(lanes.row[lane], "Minimum", complaint, "infeasible"),
    atRim: ({ kind, place }, complaint) =>
      places.row[place] < 0
        ? undefined
        : lists.places.errorAt(places.row[place], ROLE_OF[kind], complaint, "infeasible"),
    bottleneck: (bottleneck) => bottleneckError(problem, bottleneck),
    endlessLoop: (loop, gain) => endlessLoopError(problem, loop, gain),
    checkPlan: (used) => refuseBrokenLimits(problem, used),
    checkAnalysis: () => refuseUnreadLimits(problem),
  };
}

/** Names what cannot all be served, and the bounds that hold it back. */
function bottleneckError(problem: ListProblem, bottleneck: Bottleneck): TransportError {
  const { lanes, places, lists } = problem;
  const { side, insisted, forcedLanes, withMinimums } = bottleneck;
  const limits = bottleneck.limits();
  const rimsNamed = (areDepots: boolean): string[] =>
    limits.rims
      .filter(({ kind }) => (kind === "throughput") === areDepots)
      .map(({ kind, place }) => `the ${kind} of ${placeName(places, place)}`);
  const message = aboutNetwork.bottleneck({
    side,
    needs: [
      ...bottleneck.places.map((place) => placeName(places, place)),
      ...forcedLanes.map((lane) => `the minimum on ${laneName(problem, lane)}`),
    ],
    limits: [
      ...rimsNamed(true),
      ...limits.lanes.map((lane) => `the capacity of ${laneName(problem, lane)}`),
      ...rimsNamed(false),
    ],
    ...withMinimums,
    remedy: forcedLanes.length > 0 ? "minimum" : insisted ? "insisted" : "price",
  });
  const position =
    forcedLanes.length > 0
      ? lists.lanes.locate(lanes.row[forcedLanes[0]], "Minimum")
      : lists.places.locate(places.row[bottleneck.places[0]], ROLE_OF[RIM[side]]);
  const unmatched = unmatchedNames(problem);
  const hint = unmatched.length > 0 ? ` ${aboutNetwork.unmatched(unmatched)}` : "";
  return new TransportError(message + hint, "infeasible", position);
}

/** The loop is told from its topmost lane on, and the error points at that lane's cost. */
function endlessLoopError(
  problem: ListProblem,
  loop: readonly number[],
  gain: number,
): TransportError {
  const first = loop.indexOf(leastOf(loop));
  const names = [...loop.slice(first), ...loop.slice(0, first)].map((lane) =>
    laneName(problem, lane),
  );
  const position = problem.lists.lanes.locate(problem.lanes.row[loop[first]], "Cost");
  return new TransportError(aboutNetwork.endlessLoop(names, gain), "infeasible", position);
}
