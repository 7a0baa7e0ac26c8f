// The finder's refusals and notes. They serve the pane and the command alike, so they name no button or flag.
import { type Area, boxName } from "../cells/address";
import { type Cell, isBlank } from "../cells/cell";
import { count, list, quote } from "../problem/messages";
import type { Figure } from "./sheet";

/** An entry of a list whose name is not among a problem's places. */
export interface UnknownPlace {
  readonly name: Required<Figure>;
  readonly amount: Figure;
}

export function at(area: Area): string {
  return boxName(area);
}

/** Titles for the ranges that are not arguments of a formula. */
export const PARTS = {
  plan: "Plan cells",
  objective: "Objective",
  changing: "Changing cells",
  constraints: "Constraints",
  added: "Added cost",
  balance: "Supply and demand",
  throughput: "Throughput",
};

export const aboutCells = {
  nothingAt: (cell: Area): string =>
    `No table was found at ${at(cell)}. Choose a cell among the costs or the lanes, or give the ranges yourself.`,
  lostAnchor:
    "The cells of this model's costs were deleted. Choose a cell among the costs or the lanes, and solve again.",
  foundByShape: "This table lacks a Supply or a Demand heading, so check these three ranges.",
  notInModel: (area: Area, title?: string): string =>
    `${at(area)} ${title ? `looks like the table's ${title.toLowerCase()}` : "stands by the table"}, but is not among this model's ranges, so it was left out.`,
  noRim: (rim: string, costs: Area): string =>
    `No ${rim} was found for the costs in ${at(costs)}. Put the heading ${rim === "supply" ? "Supply" : "Demand"} by its amounts, or give their range.`,
  alternating: (table: Area): string =>
    `Every second line of ${at(table)} has no amount, so costs and quantities seem to take turns. Put the costs in a table of their own.`,
  noPlaces: (lanes: Area): string =>
    `Only one of the two lists was found: the lanes in ${at(lanes)}. Their places need a list with Name, Supply and Demand.`,
  noLanes: (places: Area): string =>
    `Only one of the two lists was found: the places in ${at(places)}. Their lanes need a list with From, To and Cost.`,
  noNumber: (value: Cell, cell?: Area): string =>
    `${cell ? at(cell) : "A cell"} holds ${quote(value)}, where a plain number is needed. Type it as a number.`,
  tooLarge: (value: Cell, cell?: Area): string =>
    `${cell ? at(cell) : "A cell"} holds ${quote(value)}, which is too large to solve with. Use larger units.`,
  unknownPlace: ({ name }: UnknownPlace, rim: string, missing: Cell): string =>
    `${quote(name.value)} in ${at(name.cell)} has a ${rim}, but is not in the table of costs. ` +
    (missing === undefined
      ? "Give it costs there, or take it off the list."
      : `If it is ${quote(missing)}, spell the two alike.`),
  unlisted: (name: Cell, rim: string, area: Area): string =>
    isBlank(name)
      ? `A row or column of the costs has no name, so the list in ${at(area)} cannot give it a ${rim}. Name it. If its numbers are the places' codes, head it "Code".`
      : `${quote(name)} has costs, but the list in ${at(area)} gives it no ${rim}. Add it there, with 0 if it has none.`,
  laneless: ({ name }: UnknownPlace): string =>
    `${quote(name.value)} in ${at(name.cell)} has an amount, but no lane names it. Spell it as the lanes do, or take it off the list.`,
  nearName: (name: Cell, cell: Area, other: Cell): string =>
    `${quote(name)} in ${at(cell)} is nearly ${quote(other)}, and would count as a second place. Spell the two alike, or make them differ more.`,
  unsigned: (name: Cell, cell?: Area): string =>
    `Goods both reach and leave ${quote(name)}, so its amount${cell ? ` in ${at(cell)}` : ""} could be a supply or a demand. Write the demands as negative numbers.`,
};

/** The totals of a set of rules that no plan can keep. */
export interface Conflict {
  /** Whether more must be shipped than may be received. Otherwise more is needed than there is. */
  readonly isOversupplied: boolean;
  readonly supply: number;
  readonly demand: number;
}

function totals({ isOversupplied, supply, demand }: Conflict): string {
  return isOversupplied
    ? `have ${supply} shipped, but let only ${demand} arrive`
    : `ask for ${demand} to arrive, but let only ${supply} be shipped`;
}

export const aboutRules = {
  outside: "(outside the model)",
  fixedPart: "(fixed part of the objective)",
  loneCell: (cell: Area): string => `(${at(cell)})`,
  relaxed: (conflict: Conflict): string =>
    `The sheet's signs ${totals(conflict)}, so no plan keeps them all. This plan ships as much as it can.`,
};

/** Sentences about a model. Those that start in lower case follow the model's name. */
export const aboutModel = {
  roles: {
    changing: "its changing cells",
    objective: "its objective",
    constraint: (number: number): string => `constraint ${number}`,
  },
  lost: (role: string): string => `the range of ${role} is #REF!, since those cells were deleted.`,
  unreadable: (role: string, formula: string): string =>
    `the range of ${role}, ${quote(formula)}, cannot be read. Give it as plain cells.`,
  noConstraints: "it has no constraints.",
  noObjective: "it has no objective cell.",
  blankObjective: (cell: Area): string => `its objective, ${at(cell)}, is a blank cell.`,
  idleObjective: (cell: Area): string =>
    `its objective, ${at(cell)}, does not depend on the changing cells.`,
  brokenFormula: (cell: Area): string => `the formula in ${at(cell)} holds #REF!.`,
  circular: (cell: Area): string => `the formula in ${at(cell)} refers to itself.`,
  overflows: (area: Area): string =>
    `working out ${at(area)} gives a number that is too large to solve with.`,
  typedOver: (cell: Area): string =>
    `${at(cell)} should be a total of changing cells, but does not depend on them. Its formula may have been typed over.`,
  wrongChanging: (area: Area): string =>
    `no constraint depends on its changing cells, ${at(area)}. They may be the costs, and not the plan.`,
  changingCosts: (area: Area): string => `its changing cells take in the costs, ${at(area)}.`,
  notChanging: (cell: Area): string =>
    `${at(cell)} must be a whole number, but is no changing cell.`,
  unlikeSides: (area: Area): string =>
    `the two sides of the constraint on ${at(area)} differ in size.`,
  noLimit: (cell: Area, value: Cell): string =>
    `the limit in ${at(cell)} is ${quote(value)}, and no number.`,
  neverHolds: (cell: Area): string => `no quantities can keep the constraints on ${at(cell)}.`,
  conflict: (conflict: Conflict, demand?: Area): string =>
    `its constraints ${totals(conflict)}${demand ? ` (the demand is in ${at(demand)})` : ""}.`,

  notLinear: (cell: Area, culprit: string): string =>
    `the formula in ${at(cell)} uses ${culprit}, which cannot be followed as a linear rule. Write it with sums and products of constants.`,
  weighted: (cell: Area): string =>
    `the rule on ${at(cell)} weighs the changing cells unequally, so it is no supply, demand or limit on a lane.`,
  noNetwork: (cell: Area): string =>
    `the rule on ${at(cell)} ties lanes together in a way that no supply, demand or limit on a lane does.`,
  allDifferent: (area: Area): string => `the rule that ${at(area)} be all different is not linear.`,
  seeksValue: (cell: Area): string =>
    `it seeks a set value for ${at(cell)}, and not the least or the most.`,
  partlyWhole: (cell: Area): string =>
    `${at(cell)} must be a whole number, while other changing cells and some limits need not be.`,
  belowZero: (cell: Area): string =>
    `${at(cell)} may go below 0, which a shipment cannot. Use a second cell for the way back.`,
  tooLarge: (size: number, most: number): string =>
    `it has ${count(size, "changing cell")}, and the limit is ${count(most, "cell")}, on a sheet of no more than six times as many. Give the costs, the supply and the demand as ranges.`,

  faulty: (name: string, fault: string): string => `${name} is faulty: ${fault}`,
  unsupported: (name: string, reason: string): string =>
    `${name} cannot be solved: ${reason} No rule is left out, so nothing was solved.`,
  names: { solver: "The saved Solver model", formulas: "The model in the sheet's formulas" },
  tableInstead: (failure: string): string => `${failure} The table was solved as it stands.`,
  mendIt: (failure: string): string => `${failure} Put that right, and solve again.`,
  fixedCostsUnweighed: (area: Area): string =>
    `The saved Solver model keeps every site open, so it does not weigh the fixed costs in ${at(area)}. ` +
    `To choose among the sites, give that range as Fixed cost.`,
  elsewhere: (changing: Area): string =>
    `The saved Solver model is about another problem, whose plan is in ${at(changing)}, so this table was solved as it stands.`,
  mayBeNegative:
    "The model lets its changing cells go below 0. They were kept at 0 or more, as shipments are.",
  blankCostsClosed: (cells: readonly Area[]): string =>
    `Solver would take the ${cells.length > 1 ? "lanes" : "lane"} with no cost in ${list(cells.map(at))} for free. Here ${cells.length > 1 ? "they are" : "it is"} closed; type 0 for a lane that is free.`,
  blankCostsFree: (cells: readonly Area[]): string =>
    `The blank ${cells.length > 1 ? "costs" : "cost"} in ${list(cells.map(at))} counted as 0, as for a dummy. Type M for a lane that is closed.`,
};

function someCells(cells: readonly Area[]): string {
  const names = cells.slice(0, 4).map(at);
  return list(cells.length > 4 ? [...names, `${cells.length - 4} more`] : names);
}

/** Sentences about a model that is linear, but no network. */
export const aboutLinear = {
  tooLarge: (cells: number, rules: number, most: number): string =>
    `The model has ${count(cells, "changing cell")} and ${count(rules, "constraint")}. One that is no flow of goods may have ${count(most, "cell")} of each kind, so nothing was solved. Split it, or leave out the lanes that cannot be used.`,
  outOfScale: (cell: Area): string =>
    `${at(cell)} multiplies a changing cell by a number outside 1e-9 to 1e15, which cannot be solved with. Use other units, or a smaller big M.`,
  noNumber: (cell: Area, value: Cell): string =>
    `${at(cell)} holds ${quote(value)}, and the model reads it as a number. Put a number there.`,
  markedCosts: (cells: readonly Area[]): string =>
    `Solver would take the marks in ${someCells(cells)} for costs of 0. Here their changing cells are held at 0; type 0 for one that is free.`,
  blankCosts: (cells: readonly Area[]): string =>
    `The objective counts the blank ${cells.length > 1 ? "cells" : "cell"} ${someCells(cells)} as 0, as Solver does. Type M for a lane that is closed.`,
  keptWhole:
    "Solver was set to ignore the model's whole numbers. They were kept here, so its result may differ.",
  noSites:
    "This model is solved as the sheet states it, so no limit on the open sites can be added. Remove that limit, and add it to the model as a constraint.",
};
