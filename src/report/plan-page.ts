// The report of a plan: a first page to print, the shipments, and then the problem's own layout.
import { moneyHeading } from "../formulas/plan-rows";
import type { Stepwise } from "../interrupt/stepwise";
import { addChecks } from "./checks";
import type { FigureStyles } from "./figures";
import { addChanges, unitHeading } from "./heading";
import { addListSections } from "./list-report";
import { addOrigins } from "./origins";
import type { Outcome } from "./outcome";
import { type Page, STYLES } from "./page";
import { PlanReport, type PlanRequest } from "./plan-report";
import type { ListContents, Sections } from "./sections";
import { Summary } from "./summary";
import { addTableSections } from "./table-report";

export function* planPage(request: PlanRequest): Stepwise<Page> {
  const report = new PlanReport(request);
  yield;
  const { page, sections } = report;
  const { outcome, changes = [], figures } = request;

  const summary = new Summary(report);
  yield;
  addChanges(sections, changes, figures);
  summary.addFindings();
  const origins = addOrigins(report);
  page.setUp({ printed: page.box(0, 0, sections.end, origins.columns), frozenColumns: 1 });

  yield;
  addShipments(report);
  yield;
  sections.start("Destinations");
  summary.addFigures(origins, report.addTotals("destination"));
  yield;
  const audit =
    outcome.kind === "table"
      ? yield* addTableSections(report, outcome)
      : yield* addListSections(report, outcome);
  if (audit) addChecks(report, audit, summary.verdictRow);
  return page.finish();
}

function addShipments(report: PlanReport): void {
  const { outcome, live } = report.request;
  const name = outcome.kind === "table" ? "SHIPMENTS" : "NETWORKSHIPMENTS";
  const spill = live && { ...report.call(name), rows: roomFor(outcome) };
  addShipmentList(report.sections, outcome, report.styles, spill);
}

/** Lists the shipments with a filter, as values unless `spill` is a formula for them. */
export function addShipmentList(
  sections: Sections,
  { labels, shipments, goal }: Outcome,
  { quantity, rate, total }: FigureStyles,
  spill?: ListContents,
): void {
  const header = ["From", "To", "Quantity", unitHeading(goal), moneyHeading(goal)];
  const rows = shipments.map((load) => [
    labels.origin[load.origin],
    labels.destination[load.destination],
    load.quantity,
    load.unitCost,
    load.cost,
  ]);
  sections.start("Shipments");
  const styles = [STYLES.name, STYLES.name, quantity, rate, total];
  const filter = sections.list(spill ?? [header, ...rows], styles);
  if (filter.rows > 1) sections.page.setUp({ filter });
}

/**
 * A live list changes length. It gets the rows of a full basis, and where lanes have bounds, as many
 * again as it has now for the lanes that stand at a bound.
 */
function roomFor(outcome: Outcome): number {
  const { labels, shipments } = outcome;
  if (outcome.kind === "lists")
    return Math.min(outcome.shape.rows, labels.origin.length + shipments.length);
  const { layout, problem } = outcome;
  const atBounds = (problem.capacity ?? problem.minimum) ? shipments.length : 0;
  return Math.min(layout.rows * layout.columns, layout.rows + layout.columns - 1 + atBounds);
}
