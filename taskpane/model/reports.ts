import { type Area, cellOf, sameArea } from "../../src/cells/address";
import { relocate } from "../../src/finder/models";
import { besidePage } from "../../src/report/beside";
import type { Heading } from "../../src/report/heading";
import { allUnder, type Inputs } from "../../src/report/live";
import type { Outcome } from "../../src/report/outcome";
import type { Page } from "../../src/report/page";
import { planPage } from "../../src/report/plan-page";
import type { PlanRequest } from "../../src/report/plan-report";
import { scenariosPage } from "../../src/report/scenarios";
import { sensitivityPage } from "../../src/report/sensitivity";
import type { Change, Scenario } from "../../src/whatif/changes";
import type { TieChoice } from "../../src/whatif/ties";
import type { Variant } from "../../src/whatif/variant";
import { areasOf, type Model } from "../../src/workbook/model";
import { parseRange } from "../../src/workbook/ranges";
import type { Reading } from "../../src/workbook/reading";
import { Refusal, type Workbook } from "../../src/workbook/workbook";
import { withPauses } from "../../worker/pauses";
import { Cancelled } from "../../worker/runner";
import { asDate, figuresIn } from "../figures";
import { MESSAGES } from "../messages";
import { placeBeside } from "./beside";
import { liveInputs } from "./live-inputs";
import { loadLinear } from "./load-design";
import { loadScenarios } from "./scenarios";
import type { Solved, SolvedLinear, Solving } from "./solving";
import { activeModel, type Store } from "./store";
import {
  makeRoom,
  refuseInLine,
  whyNotLive,
  writeAmongCells,
  writeOnNewSheet,
  type WriteOptions,
} from "./writing";

/** The findings take several solves, which is too long a wait past this many cells. */
const MOST_CELLS_FOR_FINDINGS = 200_000;

type Placeless<Request> = Omit<Request, "corner">;

export function reportHeading(title: string, { money }: Reading): Placeless<Heading> {
  return { title, date: asDate(new Date()), money, figures: figuresIn(money) };
}

/** The actions that write reports. Those of what is only being tried hold frozen values. */
export class Reports {
  /** `write` queues an action, and shows where its page went or why it failed. */
  constructor(
    private readonly workbook: Workbook,
    private readonly store: Store,
    private readonly solving: Solving,
    private readonly write: (action: () => Promise<Page>) => Promise<void>,
  ) {}

  /**
   * Writes the plan of the sheet as it is, within an action of the pane's. `solveAgain` is for when the
   * problem's cells have moved. Gives `undefined` if the user chose to leave the sheet as it was.
   */
  async ofSheet(
    solved: Solved,
    options: WriteOptions,
    solveAgain: () => Promise<Solved>,
  ): Promise<Page | undefined> {
    const { workbook, store } = this;
    const { reading, outcome } = solved;
    const obstacle = options.live && whyNotLive(solved);
    if (obstacle) throw new Refusal(obstacle);
    const { lanes, places } = reading.addresses;
    const title = `Transport plan: ${this.model.name}`;

    if (options.beside && lanes && outcome.kind === "lists") {
      const others = this.listsOtherThan(lanes, reading);
      const place = await placeBeside(workbook, lanes, outcome.shape.header, others, options.live);
      if (place.insert) {
        if (!(await makeRoom(workbook, store, place.insert))) return undefined;
        return this.ofSheet(await solveAgain(), options, solveAgain);
      }
      const live = await this.inputs(reading, options);
      const request = { ...reportHeading(title, reading), outcome, live, corner: place.corner };
      return writeAmongCells(workbook, store, besidePage(request), reading.parts, live);
    }

    const corner = options.at === undefined ? undefined : await this.cornerAt(options.at);
    const request = await this.request(title, { ...reading, changes: [] }, outcome);
    const live = await this.inputs(reading, options);
    if (!corner) return this.onNewSheet("Plan", { ...request, live });
    const page = await withPauses(planPage({ ...request, live, corner }));
    // The names in a report under a list would be read as more of that list.
    refuseInLine(page.area, [lanes ?? [], places ?? []].flat().map(allUnder));
    return writeAmongCells(workbook, store, page, reading.parts, live);
  }

  /** Writes the result of a linear model, within an action of the pane's. */
  async ofLinear({ reading, linear, result }: SolvedLinear): Promise<Page> {
    const { linearPage } = await loadLinear();
    const heading = reportHeading(`Linear model: ${this.model.name}`, reading);
    return writeOnNewSheet(this.workbook, "Answer", (corner) =>
      linearPage({ ...heading, corner }, linear, result),
    );
  }

  /** Writes one of the optimal plans, with the changes being tried. */
  writePlan(choice: TieChoice): Promise<void> {
    return this.write(() => this.plan(this.tried, choice, "Plan", this.model.name));
  }

  writeSensitivity(): Promise<void> {
    return this.write(async () => {
      const variant = await this.variant(this.tried);
      const found = await this.solving.run({ name: "sensitivityOf", args: [variant] }, variant);
      const heading = reportHeading(`Sensitivity: ${this.model.name}`, variant);
      return writeOnNewSheet(this.workbook, "Sensitivity", (corner) =>
        sensitivityPage({ ...heading, corner }, found, variant.changes),
      );
    });
  }

  /** Writes the sheet as it is and every saved scenario, side by side. */
  writeScenarioSummary(): Promise<void> {
    return this.write(async () => {
      const saved = await this.scenarios();
      if (saved.length === 0) throw new Refusal(MESSAGES.noScenarios);
      const sheet = await this.variant([]);
      const scenarios = [{ name: "The sheet as it is", changes: [] }, ...saved];
      const results = await this.solving.run(
        { name: "compareScenarios", args: [sheet, scenarios] },
        sheet,
      );
      const heading = reportHeading(`Scenarios: ${this.model.name}`, sheet);
      const goal = sheet.args.goal === "max" ? "max" : "min";
      return writeOnNewSheet(this.workbook, "Scenarios", (corner) =>
        scenariosPage({ ...heading, goal, scenarios, results, corner }),
      );
    });
  }

  /** Writes the full report of a saved scenario. */
  writeScenario(name: string): Promise<void> {
    return this.write(async () => {
      const scenario = (await this.scenarios()).find((other) => other.name === name);
      if (!scenario) throw new Refusal(MESSAGES.noSuchScenario(name));
      return this.plan(scenario.changes, { k: 1 }, "Scenario", `${this.model.name}, ${name}`);
    });
  }

  private async plan(
    changes: readonly Change[],
    choice: TieChoice,
    sheet: string,
    name: string,
  ): Promise<Page> {
    const variant = await this.variant(changes);
    const outcome = await this.solving.run(
      { name: "chosenOutcome", args: [variant, choice] },
      variant,
    );
    return this.onNewSheet(sheet, await this.request(`Transport plan: ${name}`, variant, outcome));
  }

  private onNewSheet(sheet: string, request: Placeless<PlanRequest>): Promise<Page> {
    const hostChart = this.workbook.drawsCharts;
    const layOut =
      (live: Inputs | undefined) =>
      (corner: Area): Promise<Page> =>
        withPauses(planPage({ ...request, live, hostChart, corner }));
    const measured = request.live && layOut(undefined);
    return writeOnNewSheet(this.workbook, sheet, layOut(request.live), measured);
  }

  private async request(
    title: string,
    reading: Variant & Reading,
    outcome: Outcome,
  ): Promise<Placeless<PlanRequest>> {
    const { args, addresses, changes } = reading;
    const variant = { args, addresses, changes };
    const findings =
      outcome.census.cells <= MOST_CELLS_FOR_FINDINGS
        ? await this.solving.run({ name: "findingsOf", args: [variant] }, variant)
        : undefined;
    return { ...reportHeading(title, reading), outcome, findings, changes };
  }

  private async inputs(reading: Reading, { live }: WriteOptions): Promise<Inputs | undefined> {
    const { sources } = reading;
    return live && sources ? liveInputs(this.workbook, reading, sources) : undefined;
  }

  private async cornerAt(at: string): Promise<Area> {
    const selection = await this.workbook.selection();
    return cellOf(
      at.trim() === "" ? selection : await parseRange(this.workbook, at, selection.sheet),
    );
  }

  /** The ranges of the workbook's models that do not run row for row with these lanes. */
  private listsOtherThan(lanes: Area, { addresses }: Reading): Area[] {
    const others = (this.store.get().models?.all ?? []).filter(({ id }) => id !== this.model.id);
    const areas = [addresses.places ?? [], ...others.map((model) => areasOf(model))].flat();
    return areas.filter((area) => !sameArea(area, lanes));
  }

  private get model(): Model {
    const model = activeModel(this.store.get());
    if (!model) throw new Cancelled();
    return model;
  }

  private get tried(): readonly Change[] {
    return this.store.get().draft?.changes ?? [];
  }

  /** Reads the sheet again, so that a report never holds an old plan. */
  private async variant(changes: readonly Change[]): Promise<Variant & Reading> {
    const { read } = await relocate(this.workbook, this.model);
    return { ...(await read()), changes };
  }

  private async scenarios(): Promise<Scenario[]> {
    const all = await loadScenarios(this.workbook, this.model.id);
    if (all === "unreadable") throw new Refusal(MESSAGES.unreadableScenarios);
    return all;
  }
}
