import { type Area } from "../cells/address";
import { type Grid, isDate, type Value } from "../cells/cell";
import { type Money } from "../cells/money";
import { MOST_LANES } from "../problem/problem";
import type { Addresses, Arguments, PlanCell } from "../problem/ranges";
import type { Sources } from "../report/live";
import type { LinearModel } from "./linear-model";
import { aboutRanges, TITLES } from "./messages";
import { type InputName, INPUTS, isPlan, type Model, REQUIRED_INPUTS } from "./model";
import { costCellsIn, readMoney } from "./money";
import { type Reader, Refusal } from "./workbook";

export interface Cells {
  readonly args: Arguments;
  readonly addresses: Addresses;
}

/** A sentence for the user. `area` is where to look. */
export interface Notice {
  readonly text: string;
  readonly area?: Area;
}

/** A range that was read, and what it was read as. */
export interface TitledRange {
  readonly title: string;
  readonly area: Area;
}

/** How the sheet was understood, for the user to check. */
export interface Interpretation {
  /** Missing where the problem was read from labels, or from the ranges of the model. */
  readonly source?: "solver" | "formulas";
  readonly parts: readonly TitledRange[];
  readonly notes: readonly Notice[];
  /** The headings of lines beside the problem that were not read. */
  readonly passedOver: readonly string[];
  readonly ownPlan?: {
    readonly cells: readonly PlanCell[];
    readonly objective?: Area;
    /** For each origin, the cell that is 1 if it is open. */
    readonly switches?: readonly Area[];
  };
  /** Set for a model that is linear, but no network. The reading then has no arguments. */
  readonly linear?: LinearModel;
}

/** A model's cells at one moment. */
export interface Reading extends Cells, Interpretation {
  /** Missing where no ranges state the problem, so that no live formula can refer to it. */
  readonly sources?: Sources;
  readonly money: Money;
  /** Why the range of today's plan was not read. The problem is solved all the same. */
  readonly todayFault?: Notice;
}

/** Reads the ranges that state a problem. `withToday` adds today's plan. */
export async function readModel(workbook: Reader, model: Model): Promise<Reading> {
  const args: Partial<Record<InputName, Grid | Value>> = {};
  const addresses: Partial<Record<InputName, Area>> = {};
  const values: Partial<Record<InputName, Value>> = {};
  for (const name of INPUTS.filter((own) => own !== "today")) {
    const input = model.inputs[name];
    if (input?.kind === "lost" && !isPlan(name)) throw new Refusal(aboutRanges.lostRange(name));
    if (input?.kind === "value") {
      values[name] = asValue(input.text);
      args[name] = values[name];
    }
    if (input?.kind !== "range") continue;
    addresses[name] = input.area;
    if (isTooLarge(input.area)) throw new Refusal(aboutRanges.tooLarge(name));
    args[name] = await workbook.read(input.area);
  }

  const missing = REQUIRED_INPUTS[model.kind].find((name) => args[name] === undefined);
  if (missing) throw new Refusal(aboutRanges.missingRange(missing));
  const goal = model.goal === "max" ? model.goal : undefined;
  return {
    args: { ...args, goal },
    addresses,
    parts: INPUTS.flatMap((name) => {
      const area = addresses[name];
      return area && !isPlan(name) ? [{ title: TITLES[name], area }] : [];
    }),
    notes: [],
    passedOver: [],
    sources: { ...values, ...addresses, goal },
    money: await readMoney(workbook, costCellsIn(args, addresses)),
  };
}

/** Adds the cells of today's plan to a reading, if the model has any. */
export async function withToday(
  workbook: Reader,
  model: Model,
  reading: Reading,
): Promise<Reading> {
  const { today } = model.inputs;
  if (today?.kind === "lost")
    return { ...reading, todayFault: { text: aboutRanges.lostRange("today") } };
  if (today?.kind !== "range") return reading;
  const { area } = today;
  if (isTooLarge(area))
    return { ...reading, todayFault: { text: aboutRanges.tooLarge("today"), area } };
  return {
    ...reading,
    args: { ...reading.args, today: await workbook.read(area) },
    addresses: { ...reading.addresses, today: area, planCells: reading.ownPlan?.cells },
  };
}

function isTooLarge({ rows, columns }: Area): boolean {
  return (rows - 1) * (columns - 1) > MOST_LANES;
}

/** Converts text that is exactly a number, so that a live formula holds 45 and not "45". */
export function asValue(text: string): Value {
  const number = Number(text);
  const couldMeanThousands = /^-?[1-9]\d{0,2}\.\d{3}$/.test(text);
  return Number.isFinite(number) && String(number) === text && !couldMeanThousands ? number : text;
}

export function sameReading(a: Reading, b: Reading): boolean {
  return (
    JSON.stringify({ ...a, args: a.args.goal }) === JSON.stringify({ ...b, args: b.args.goal }) &&
    INPUTS.every((name) => sameCells(a.args[name], b.args[name]))
  );
}

function sameCells(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b))
    return a === b || (isDate(a) && isDate(b) && a.getTime() === b.getTime());
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k] && !sameCells(a[k], b[k])) return false;
  return true;
}
