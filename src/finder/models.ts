// Turns what the finder locates into models that can be saved, and reads a saved model again.
import { type Area, cellOf, intersection, sameArea, expanded } from "../cells/address";
import { CHOICE_ARGUMENTS } from "../problem/problem";
import { TITLES } from "../workbook/messages";
import {
  type Answers,
  areaOf,
  inputIn,
  INPUTS,
  isOptional,
  isRequired,
  mainArea,
  type Model,
  newModel,
  typedMaxOpen,
} from "../workbook/model";
import { readMoney } from "../workbook/money";
import {
  asValue,
  type Interpretation,
  type Reading,
  readModel,
  withToday,
} from "../workbook/reading";
import { type Reader, Refusal } from "../workbook/workbook";
import { type ProblemCandidate, type Found, IncompleteProblem } from "./candidate";
import { holdsCoordinates } from "./coordinates/lists";
import { isInOrNear } from "./evidence/labels";
import { Finder } from "./find";
import { withListsRegrown } from "./lists/two-lists";
import { aboutCells, aboutLinear, PARTS } from "./messages";
import { Question } from "./question";
import { isNumber } from "./sheet";
import { Survey } from "./survey";
import { matrixNear } from "./tables/matrix";
import { tableCandidate } from "./tables/table";

const FEWEST_TABLE_CELLS = 4;

/** A model as its cells now stand. Reading them may still raise a question, or a refusal. */
export interface Located {
  readonly model: Model;
  readonly read: () => Promise<Reading>;
}

/** A model whose ranges were looked for again, and whether its cells now state choices of yes or no. */
interface Regrown extends Partial<Interpretation> {
  readonly model: Model;
  readonly hasChoices?: boolean;
}

/** Returns the model for the problem at or near the selection: a saved one, or else a new one. */
export async function modelNear(
  reader: Reader,
  selection: Area,
  saved: readonly Model[],
): Promise<Located> {
  const cell = cellOf(selection);
  const candidate = await new Finder(new Survey(reader)).at(cell);
  if (!candidate) throw new Refusal(aboutCells.nothingAt(cell));
  return modelOf(reader, candidate, saved);
}

/**
 * Returns the model whose problem the selection is clearly in, if any. Of several, the earliest in
 * `saved` wins. Refuses a selection in a table that cannot be read as a problem.
 */
export async function modelAt(
  reader: Reader,
  selection: Area,
  saved: readonly Model[],
): Promise<Located | undefined> {
  const cell = cellOf(selection);
  const owner = saved.find((model) => inputIn(model, cell));
  if (owner) return relocate(reader, owner);
  const survey = new Survey(reader);
  const candidate = await new Finder(survey).at(cell);
  const sheet = survey.sheet(cell.sheet);
  if (candidate && candidate.strength !== "partial")
    return isInOrNear(candidate.areas, cell) ? modelOf(reader, candidate, saved) : undefined;

  // A cell among numbers is in a table, even one that cannot be read. A cell beside a few is not.
  const isInTable = (sheet?.find(isNumber, expanded(cell, 1)).length ?? 0) >= FEWEST_TABLE_CELLS;
  const isKnown = candidate && intersection(candidate.areas[0] ?? candidate.anchor, cell);
  if (isKnown && candidate.anchor.rows > 1 && candidate.anchor.columns > 1)
    return sheet?.hasTransportFormula(expanded(candidate.anchor, 1))
      ? undefined
      : modelOf(reader, candidate, saved);
  if (isInTable) throw new Refusal(aboutCells.nothingAt(cell));
  return undefined;
}

function modelOf(
  reader: Reader,
  candidate: ProblemCandidate,
  saved: readonly Model[],
): Promise<Located> | Located {
  const { anchor, draft } = candidate;
  const main = [anchor, areaOf(draft, "costs") ?? anchor];
  const owner = saved.find((model) =>
    main.some(
      (area) =>
        ["costs", "lanes"].includes(inputIn(model, area) ?? "") ||
        (model.layout?.anchor && intersection(model.layout.anchor, area)),
    ),
  );
  if (owner && !owner.layout) return relocate(reader, owner);
  return located(reader, candidate, owner ?? newModel(draft.kind, anchor.sheet, saved));
}

/** Reads a candidate, by default with the answers saved in `base`, and updates `base` to match. */
export function located(
  reader: Reader,
  candidate: ProblemCandidate,
  base: Model,
  answers: Answers = base.layout?.answers ?? {},
): Located {
  const layout = { anchor: candidate.anchor, answers };
  const { plan, today } = base.inputs;
  const typed = typedMaxOpen(base);
  const own = { plan, today, ...(typed && { max_open: typed }) };
  let found: Found;
  try {
    found = candidate.read(answers);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { kind, inputs } = candidate.draft;
    // An incomplete problem becomes a model of plain ranges, for the user to complete.
    const keptLayout = error instanceof IncompleteProblem && !base.layout ? undefined : layout;
    const model: Model = {
      ...base,
      kind,
      inputs: { ...inputs, ...own },
      setBy: keptLayout ? "user" : "shape",
      layout: keptLayout,
    };
    return { model, read: () => Promise.reject(error) };
  }
  const { kind, goal, setBy, inputs, gathered, source, notes, passedOver, ownPlan, linear } = found;
  const parts = found.parts.filter(({ title }) => !typed || title !== TITLES.max_open);
  const interpretation: Interpretation = { source, parts, notes, passedOver, ownPlan, linear };
  const isPlain = setBy !== "layout" && Object.keys(answers).every((key) => key === "goal");
  const model: Model = {
    ...base,
    kind,
    goal,
    inputs: { ...inputs, ...own },
    setBy: isPlain ? setBy : "user",
    layout: isPlain ? undefined : layout,
  };
  const read = async (): Promise<Reading> => {
    if (linear && typed) throw new Refusal(aboutLinear.noSites);
    if (!gathered) return { ...(await readModel(reader, model)), ...interpretation };
    const { args, addresses, costCells } = gathered;
    const planArea = areaOf(model, "plan");
    return {
      ...interpretation,
      args: {
        ...args,
        ...(typed && { max_open: asValue(typed.text) }),
        goal: goal === "max" ? goal : undefined,
        plan: planArea && (await reader.read(planArea)),
      },
      addresses: {
        ...addresses,
        plan: planArea,
        ...(typed && { scattered: { ...addresses.scattered, max_open: undefined } }),
      },
      money: await readMoney(reader, costCells),
    };
  };
  return { model, read: async () => withToday(reader, model, await read()) };
}

/**
 * A tracked range does not grow for a row added just past its end, which is where a new origin
 * usually goes. So a model that was found is looked for again before it is solved.
 */
export async function relocate(reader: Reader, model: Model): Promise<Located> {
  if (model.layout) {
    const { anchor } = model.layout;
    const candidate = anchor && (await new Finder(new Survey(reader)).at(middleOf(anchor)));
    if (candidate) return located(reader, candidate, model);
    const refusal = new Refusal(
      anchor ? aboutCells.nothingAt(anchor) : aboutCells.lostAnchor,
      anchor,
    );
    return { model, read: () => Promise.reject(refusal) };
  }
  const {
    model: current,
    hasChoices,
    ...interpretation
  }: Regrown = model.setBy === "user"
    ? { model }
    : await (model.kind === "network" ? withListsRegrown : withTableRegrown)(reader, model);
  if (current.layout) return relocate(reader, current);
  // Choices that were added since change the question, so the problem is found anew. That would
  // lose any limits that the user has entered, and then a note names what is left out.
  const anchor = mainArea(current);
  const isAsFound = INPUTS.every(
    (name) =>
      !isOptional(name) || !current.inputs[name] || current.inputs[name] === typedMaxOpen(current),
  );
  if (hasChoices && isAsFound && anchor) {
    const answers = model.goal === "max" ? { goal: model.goal } : {};
    return relocate(reader, { ...current, layout: { anchor, answers } });
  }
  return {
    model: current,
    read: async () =>
      withToday(reader, current, { ...(await readModel(reader, current)), ...interpretation }),
  };
}

function middleOf(area: Area): Area {
  return cellOf(area, area.rows >> 1, area.columns >> 1);
}

/**
 * Extends a table's ranges over added rows and columns. The user has already had a result for these
 * ranges, so anything newly in doubt becomes a note, and not a question.
 */
async function withTableRegrown(reader: Reader, model: Model): Promise<Regrown> {
  const costs = areaOf(model, "costs");
  const survey = new Survey(reader);
  const sheet = costs && (await survey.around(middleOf(costs)));
  await reader.pause?.();
  const matrix = sheet && matrixNear(sheet, middleOf(costs));
  if (!matrix) return { model };
  await reader.pause?.();
  const table = tableCandidate(matrix, { survey, sheets: [sheet], objectives: [], given: {} });
  // Coordinates that were inserted into the range are no costs, and only a layout can leave them out.
  if (
    holdsCoordinates(sheet, costs) &&
    !INPUTS.some((name) => isOptional(name) && model.inputs[name])
  )
    return { model: { ...model, layout: { anchor: table.anchor, answers: { goal: model.goal } } } };
  await reader.pause?.();
  const interpretation = interpretationOf(table, model);
  const now = areaOf(table.draft, "costs");
  const shared = now && intersection(now, costs);
  const isPlain = matrix.axes.every(({ rim }) => rim && rim.certainty !== "guess");
  if (!shared || !isPlain || table.strength === "partial") return { model, ...interpretation };

  // Typing errors and stray numbers change what is found. So the costs may only grow between the
  // same rims, and only headings can show that the rims have moved, as when a new table is pasted
  // in.
  const isHeaded = matrix.axes.every(({ rim }) => rim?.certainty === "heading");
  const overlaps = (name: (typeof INPUTS)[number]): boolean => {
    const saved = areaOf(model, name);
    const found = areaOf(table.draft, name);
    return Boolean(saved && found && intersection(saved, found));
  };
  const rimsMoved = !overlaps("supply") || !overlaps("demand");
  if (!(rimsMoved ? isHeaded : sameArea(shared, costs))) return { model, ...interpretation };
  const inputs = { ...model.inputs };
  for (const name of INPUTS)
    if (isRequired(name) || overlaps(name)) inputs[name] = table.draft.inputs[name];
  return { model: { ...model, inputs, setBy: isHeaded ? "headings" : "shape" }, ...interpretation };
}

function interpretationOf(
  table: ProblemCandidate,
  { goal, inputs }: Model,
): Omit<Regrown, "model"> {
  try {
    const { passedOver, parts } = table.read({ goal });
    const notes = parts
      .filter(({ title, area }) => title !== PARTS.plan && !inputIn({ inputs }, area))
      .map(({ title, area }) => ({ text: aboutCells.notInModel(area, title), area }));
    const isChoice = (title: string): boolean =>
      CHOICE_ARGUMENTS.some((name) => TITLES[name] === title);
    const hasChoices = parts.some(
      ({ title, area }) => isChoice(title) && !inputIn({ inputs }, area),
    );
    return { passedOver, notes, hasChoices };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { area } = error;
    const isNews = error instanceof Question && area && !inputIn({ inputs }, area);
    return isNews ? { notes: [{ text: aboutCells.notInModel(area), area }] } : {};
  }
}
