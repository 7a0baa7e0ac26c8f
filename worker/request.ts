// Copying a large table to the Worker takes longer than solving it again, so it is sent once. It goes
// in pieces, because the page can do nothing else while a message is being copied.
import type { Cell, Grid } from "../src/cells/cell";
import { piecesOf } from "../src/cells/pieces";
import type { Arguments, Range } from "../src/problem/ranges";
import type { Job } from "./jobs";

/** Stands in a job for the cells that the Worker holds. */
const HELD = "held cells";

export type WorkerRequest =
  /** New cells, for the Worker to hold from now on. Their grids are empty, and the rows follow. */
  | { readonly cells: Arguments }
  | { readonly argument: keyof Arguments; readonly rows: Grid }
  | { readonly job: Job };

/** Replaces the cells in a job. They are either its first argument, or that argument's `args`. */
function replaceCells(job: Job, from: unknown, to: unknown): Job {
  const args = (job.args as unknown[]).map((given, k) => {
    if (k > 0) return given;
    if (given === from) return to;
    const holder = given as { args?: unknown };
    return holder.args === from ? { ...holder, args: to } : given;
  });
  return { name: job.name, args } as Job;
}

/** Lists the messages that have a job done by a Worker that holds `held`. */
export function requestsFor(job: Job, cells?: Arguments, held?: Arguments): WorkerRequest[] {
  if (!cells) return [{ job }];
  return [...(cells === held ? [] : handOver(cells)), { job: replaceCells(job, cells, HELD) }];
}

/** Whether an argument is a grid, and not a single value or a flat list. */
export function hasRows(range: Range): range is Grid {
  return Array.isArray(range) && Array.isArray(range[0]);
}

function handOver(cells: Arguments): WorkerRequest[] {
  const grids = (Object.keys(cells) as (keyof Arguments)[]).flatMap((argument) => {
    const range = cells[argument];
    return hasRows(range) ? [{ argument, grid: range }] : [];
  });
  const emptied = Object.fromEntries(grids.map(({ argument }) => [argument, []]));
  const pieces = grids.flatMap(({ argument, grid }) =>
    piecesOf({ row: 0, column: 0, rows: grid.length, columns: grid[0].length || 1 }).map(
      ({ row, rows }) => ({ argument, rows: grid.slice(row, row + rows) }),
    ),
  );
  return [{ cells: { ...cells, ...emptied } }, ...pieces];
}

/** The Worker's end, which puts the cells together and keeps them. */
export class Inbox {
  private held: Arguments = {};

  /** Gives the job, with its cells, once one has arrived. */
  receive(request: WorkerRequest): Job | undefined {
    if ("job" in request) return replaceCells(request.job, HELD, this.held);
    if ("cells" in request) this.held = request.cells;
    else
      for (const row of request.rows)
        (this.held[request.argument] as (readonly Cell[])[]).push(row);
    return undefined;
  }
}
