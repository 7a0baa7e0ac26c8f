import { allAtOnce } from "../../src/interrupt/stepwise";
import { outcomeOf } from "../../src/report/outcome";
import { packTables, unpackTables } from "../../worker/packed-tables";
import { largeProblem } from "../support/tables";

const sent = (message) => allAtOnce(unpackTables(packTables(message).message));
const rowsOf = (cell) => Array.from({ length: 120 }, (_, i) => Array(120).fill(i).fill(cell, 119));

test("a large outcome crosses as typed arrays, and arrives as it was, closed lanes included", () => {
  const { costs, supply, demand } = largeProblem(120);
  const cells = costs.map((row, i) => row.map((cost, j) => (i === j ? "M" : cost)));
  const args = { costs: cells, supply: supply.map((amount) => [amount]), demand: [demand] };
  const reply: any = { result: outcomeOf(args, {}) };
  const { message, buffers } = packTables(reply);
  const { opportunity, problem } = message.result;
  expect(buffers.map(({ byteLength }) => byteLength)).toEqual([8 * 120 * 120, 8 * 120 * 120]);
  expect([opportunity, problem.costs].map(Array.isArray)).toEqual([false, false]);
  expect(reply.result.opportunity[3][3]).toBeNull();
  expect(sent(reply)).toEqual(reply);
});

test.each([["a name"], [NaN], [undefined]])("a table that holds %p is left as it is", (cell) => {
  const result = rowsOf(cell);
  expect(sent({ result }).result).toBe(result);
});

test("a table with rows of two lengths is left as it is", () => {
  const result = [...rowsOf(1), [1]];
  expect(sent({ result }).result).toBe(result);
});
