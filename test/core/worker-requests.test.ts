import { CELLS_PER_PIECE } from "../../src/cells/pieces";
import { Inbox, requestsFor } from "../../worker/request";
import { largeProblem } from "../support/tables";

const { costs, supply, demand } = largeProblem(320);
const cells = { costs, supply: supply.map((amount) => [amount]), demand: [demand], goal: "max" };

/** Gives what the Worker makes of each message, which it gets as a copy. */
const received = (inbox, requests) =>
  requests.map((request) => inbox.receive(JSON.parse(JSON.stringify(request))));

test("a large table goes to the Worker in pieces, and its job starts once all have come", () => {
  const job: any = { name: "outcomeOf", args: [cells, {}] };
  const requests = requestsFor(job, cells);
  const sizes = requests.map((request) => ("rows" in request ? request.rows.flat().length : 0));
  expect(Math.max(...sizes)).toBeLessThanOrEqual(CELLS_PER_PIECE);
  expect(received(new Inbox(), requests)).toEqual([...requests.slice(1).map(() => undefined), job]);
});

test("cells that the Worker holds are not sent again, and new ones replace them", () => {
  const inbox = new Inbox();
  const jobOn = (args): any => ({ name: "planOfVariant", args: [{ args, changes: [] }] });
  received(inbox, requestsFor(jobOn(cells), cells));

  const again = requestsFor(jobOn(cells), cells, cells);
  expect(JSON.stringify(again).length).toBeLessThan(100);
  expect(received(inbox, again)).toEqual([jobOn(cells)]);

  const others = { costs: [[3, 4]], supply: 5, demand: [[2, 3]] };
  expect(received(inbox, requestsFor(jobOn(others), others, cells)).at(-1)).toEqual(jobOn(others));
});
