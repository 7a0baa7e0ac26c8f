// Reads a list of lanes whose places are given in separate lists, under one signed balance, or on
// the lanes' own rows. The last of these is called a flat list.
import { type Area, cellAt, boundingArea, intersection, sameArea } from "../../cells/address";
import { type Cell, isBlank } from "../../cells/cell";
import { coordinateLinesIn } from "../../cells/coordinate-headings";
import { headingOf, rimOf } from "../../cells/headings";
import { mostOf } from "../../exact/extremes";
import { exactSum } from "../../exact/sum";
import { limitOf } from "../../lists/limits";
import { NearNames } from "../../lists/near-names";
import { TITLES } from "../../workbook/messages";
import type { Answers } from "../../workbook/model";
import type { TitledRange } from "../../workbook/reading";
import { Refusal } from "../../workbook/workbook";
import { type ProblemCandidate, type Found, IncompleteProblem, rangeInput } from "../candidate";
import { isChoice, isChoiceColumn, isPlainChoice, PLACE_CHOICES } from "../choices/headings";
import { withSettings } from "../choices/settings";
import { DOUBTS } from "../doubts";
import { labelsOf } from "../added-costs";
import { goalOf } from "../goal";
import type { Margin } from "../margins";
import { aboutCells, PARTS } from "../messages";
import { listedMargins } from "../named-lists";
import { checkedAgainstSheet, objectiveFor } from "../own-plan";
import { answerTo } from "../question";
import type { Scope } from "../scope";
import { type Figure, isNumber, labelKey } from "../sheet";
import { relationIn } from "../signs";
import { type StatedLane, numberOf } from "../statement/statement";
import { toFound } from "../statement/to-found";
import type { LaneList } from "./lane-list";
import { hasRims, marginKind, placesFrom } from "./places";

type Bounds = Pick<StatedLane, "capacity" | "minimum">;

export function lanesCandidate(list: LaneList, scope: Scope): ProblemCandidate {
  const names: Cell[] = [];
  const numbers = new Map<string, number>();
  const ends = list.rows.map((_, lane) =>
    list.endsOf(lane).map((name) => {
      if (!numbers.has(labelKey(name))) {
        numbers.set(labelKey(name), names.length);
        names.push(name);
      }
      return numbers.get(labelKey(name)) ?? 0;
    }),
  );
  const listed = listedMargins(scope.sheets, names, {
    except: [list.area],
    known: names,
    atLeast: 1,
  });
  const repeated = (["supply", "demand"] as const).map((rim) =>
    list.columns.find(
      (column) =>
        rimOf(list.label(column)) === rim &&
        column !== list.columnOf("Capacity") &&
        !list.ends.includes(column),
    ),
  );
  const [supply, demand] = repeated;
  const isFlat = supply !== undefined && demand !== undefined;
  const isComplete = isFlat || hasRims(listed);

  const read = (answers: Answers): Found => {
    if (!isComplete) throw new IncompleteProblem(aboutCells.noPlaces(list.area), list.area);
    if (isFlat) refuseMisspellings(list, names, ends);
    const margins = isFlat
      ? [
          ...[supply, demand].map((column, end) =>
            repeatedMargin(
              list,
              column,
              ends.map((pair) => pair[end]),
              names,
              answers,
            ),
          ),
          ...repeatedChoices(list, ends, names, answers),
          ...listed.filter((margin) => !marginKind(margin)),
        ]
      : listed;
    const cost = costColumn(list, answers);
    const charge = chargeColumn(list, isFlat ? margins : [], answers);
    const { plan } = list;
    const bounds = boundsOf(list, answers);
    const lanes = ends.map(([from, to], lane): StatedLane => ({
      from,
      to,
      cost: list.figure(lane, cost),
      ...bounds.of(lane),
      charge: charge === undefined ? undefined : list.figure(lane, charge),
      planCell: plan === undefined ? undefined : list.figure(lane, plan).cell,
    }));
    const { used, ...network } = placesFrom(
      ...splitSharedNames(names, lanes, margins, answers),
      answers,
      scope,
    );

    const inList = used
      .filter(({ area }) => intersection(area, list.area))
      .map(({ across }) => across);
    const taken = [...list.ends, cost, charge, plan, ...bounds.columns, ...inList];
    const coordinates = coordinateLinesIn(list.columns.map((column) => list.label(column)));
    const others = list.columns.filter(
      (column, k) => !taken.includes(column) && !isBlank(list.label(column)) && !coordinates.has(k),
    );
    const objective = plan === undefined ? undefined : objectiveFor(list.areaOf(plan), scope);
    const parts: TitledRange[] = [
      { title: TITLES.lanes, area: list.area },
      ...(charge === undefined ? [] : [{ title: TITLES.lane_charge, area: list.areaOf(charge) }]),
      ...network.parts,
      ...(plan === undefined ? [] : [{ title: PARTS.plan, area: list.areaOf(plan) }]),
    ];
    const statement = {
      ...network,
      parts,
      goal: goalOf(
        list.sheet,
        [cellAt(list.sheet.name, list.header, cost)],
        objective?.cell,
        answers,
      ),
      notes: [],
      passedOver: [
        ...others.map((column) => String(list.label(column)).trim()),
        ...labelsOf(
          margins.filter(
            (margin) =>
              !used.some(({ area }) => area === margin.area) &&
              !margin.isTotal &&
              margin.heading !== "result",
          ),
        ),
      ],
      limits: others
        .filter((column) => limitOf("lanes", list.label(column)))
        .map((column) => ({
          header: list.label(column),
          figures: list.rows.map((_, lane) => list.figure(lane, column)),
        })),
    };
    const signs = [list.area, ...used.flatMap((margin) => margin.signs ?? [])];
    return toFound(
      checkedAgainstSheet(withSettings(statement, scope, answers), {
        objective,
        signs,
        scope,
        answers,
      }),
      scope.survey,
    );
  };

  return {
    anchor: list.areaOf(list.costs[0]),
    areas: [list.area, ...listed.filter(marginKind).map(({ area }) => area)],
    strength: isComplete ? "stated" : "partial",
    draft: { kind: "network", inputs: { lanes: rangeInput(list.area) } },
    read,
  };
}

/**
 * Splits a name into an origin and a destination where it stands for both. The two sides are often
 * both numbered from 1, or both named after towns. So a name at both ends of lanes may be two
 * places, if every such name has both a supply and a demand.
 */
function splitSharedNames(
  names: readonly Cell[],
  lanes: readonly StatedLane[],
  margins: readonly Margin[],
  answers: Answers,
): [readonly Cell[], readonly StatedLane[], readonly Margin[]] {
  const has = (place: number, kind: string): boolean =>
    margins.some((margin) => marginKind(margin) === kind && Boolean(margin.figures[place]?.value));
  const starts = new Set(lanes.map(({ from }) => from));
  const ends = new Set(lanes.map(({ to }) => to));
  const shared = [...ends].filter((place) => starts.has(place));
  const couldBeTwo =
    shared.length > 0 && shared.every((place) => has(place, "supply") && has(place, "demand"));
  const areTwo =
    couldBeTwo &&
    (lanes.some(({ from, to }) => from === to) ||
      answerTo(DOUBTS.sharedName(names[shared[0]]), answers) === "two");
  if (!areTwo) return [names, lanes, margins];

  const destinationOf = new Map(shared.map((place, k) => [place, names.length + k]));
  const moved = <T>(values: readonly T[]): (T | undefined)[] => [
    ...values.map((value, place) => (destinationOf.has(place) ? undefined : value)),
    ...shared.map((place) => values[place]),
  ];
  return [
    [...names, ...shared.map((place) => names[place])],
    lanes.map((lane) => ({ ...lane, to: destinationOf.get(lane.to) ?? lane.to })),
    margins.map((margin) =>
      ["demand", "shortage", "single source"].includes(marginKind(margin) ?? margin.heading ?? "")
        ? {
            ...margin,
            figures: moved(margin.figures),
            relations: margin.relations && moved(margin.relations),
          }
        : margin,
    ),
  ];
}

/** Picks the column of unit costs. Asks if there are several. */
function costColumn(list: LaneList, answers: Answers): number {
  const { costs } = list;
  if (costs.length === 1) return costs[0];
  const lines = costs.map((column) => ({ label: list.label(column), area: list.areaOf(column) }));
  return costs[Number(answerTo(DOUBTS.whichLine("cost", lines), answers))];
}

/** Picks the column of what a lane costs if it is used, among those that are not the places' own. */
function chargeColumn(
  list: LaneList,
  ofPlaces: readonly Margin[],
  answers: Answers,
): number | undefined {
  const headed = list.columns.filter(
    (column) =>
      isChoiceColumn("lanes", list.label(column)) &&
      !ofPlaces.some(({ area }) => sameArea(area, list.areaOf(column))),
  );
  const plain = headed.filter((column) => isPlainChoice(list.label(column), []));
  if (plain.length === 1) return plain[0];
  return headed.find((column, k) => {
    const key = `lane-charge-${k + 1}`;
    const doubt = DOUBTS.choice(key, "lane_charge", list.label(column), list.areaOf(column));
    return answerTo(doubt, answers) === "keep";
  });
}

/**
 * Reads the columns of a flat list that repeat a choice of each place on its lanes. A fixed cost that
 * differs among an origin's lanes is the lanes' own, and one that does not is asked about.
 */
function repeatedChoices(
  list: LaneList,
  ends: readonly (readonly number[])[],
  names: readonly Cell[],
  answers: Answers,
): Margin[] {
  return list.columns.flatMap((column) => {
    const label = list.label(column);
    const heading = headingOf(label);
    if (!isChoice(heading)) return [];
    const end = PLACE_CHOICES[heading].side === "origin" ? 0 : 1;
    const figures = names.map((): Figure | undefined => undefined);
    const agrees = ends.every((pair, lane) => {
      const figure = list.figure(lane, column);
      const known = figures[pair[end]]?.value;
      if (isBlank(known)) figures[pair[end]] = figure;
      return isBlank(known) || isBlank(figure.value) || known === figure.value;
    });
    const area = list.areaOf(column);
    if (heading !== "fixed cost" && !agrees)
      answerTo({ ...DOUBTS.strays(area, label), key: "lane-choices" }, answers);
    const isOfLanes =
      heading === "fixed cost" &&
      agrees &&
      answerTo(DOUBTS.siteOrLane(label, area), answers) === "lane";
    return agrees && !isOfLanes ? [{ label, heading, figures, area, across: column }] : [];
  });
}

/** Reads the lanes' bounds. A column is a bound by its header, or by the signs just before it. */
function boundsOf(
  list: LaneList,
  answers: Answers,
): { columns: number[]; of: (lane: number) => Bounds } {
  const signed = list.columns.filter((column) =>
    list.rows.some((_, lane) => relationIn(list.figure(lane, column - 1).value)),
  );
  const headed = { capacity: list.columnOf("Capacity"), minimum: list.columnOf("Minimum") };
  const columns = [...new Set([...signed, headed.capacity, headed.minimum])].filter(
    (column) => column !== undefined,
  );
  const isNone = ({ value }: Figure): boolean => value === -1;
  const marked = columns.find((column) =>
    list.rows.some((_, lane) => isNone(list.figure(lane, column))),
  );
  if (marked !== undefined)
    answerTo(DOUBTS.minusOne(list.label(marked), list.areaOf(marked)), answers);

  const of = (lane: number): Bounds => {
    const bounds: { capacity?: Figure; minimum?: Figure } = {};
    for (const column of columns) {
      const figure = list.figure(lane, column);
      const relation = relationIn(list.figure(lane, column - 1).value);
      if (
        isNone(figure) ||
        (isBlank(figure.value) && signed.includes(column) && column !== headed.capacity)
      )
        continue;
      if (relation ? relation !== ">=" : column === headed.capacity) bounds.capacity = figure;
      if (relation ? relation !== "<=" : column === headed.minimum) bounds.minimum = figure;
    }
    return bounds;
  };
  return { columns: [...columns, ...signed.map((column) => column - 1)], of };
}

/**
 * Refuses a name that has one lane and is nearly another name. In a flat list, a misspelt name
 * would bring in its amount a second time.
 */
function refuseMisspellings(
  list: LaneList,
  names: readonly Cell[],
  ends: readonly (readonly number[])[],
): void {
  const lanes = names.map(() => 0);
  for (const place of ends.flat()) lanes[place]++;
  const near = new NearNames(names.map(String), [...names.keys()]);
  ends.forEach((pair, lane) =>
    pair.forEach((place, end) => {
      const other = lanes[place] === 1 ? near.to(place) : undefined;
      const { cell } = list.figure(lane, list.ends[end] ?? list.ends[0]);
      if (other !== undefined)
        throw new Refusal(aboutCells.nearName(names[place], cell, names[other]), cell);
    }),
  );
}

/** Reads a column that repeats each place's amount on all of its lanes. Asks if they disagree. */
function repeatedMargin(
  list: LaneList,
  column: number,
  places: readonly number[],
  names: readonly Cell[],
  answers: Answers,
): Margin {
  const label = list.label(column);
  const given = names.map((): Required<Figure>[] => []);
  places.forEach((place, lane) => {
    const figure = list.figure(lane, column);
    if (!isBlank(figure.value)) given[place].push(figure);
  });
  const differs = (figures: readonly Figure[]): boolean =>
    figures.some(({ value }) => value !== figures[0].value);
  const odd = given.findIndex(differs);
  const cellsOf = (figures: readonly Required<Figure>[]): Area =>
    boundingArea(figures.map(({ cell }) => cell));
  const isSummed =
    odd >= 0 &&
    answerTo(
      DOUBTS.severalAmounts(rimOf(label) ?? "supply", names[odd], given[odd], cellsOf(given[odd])),
      answers,
    ) === "sum";
  // An amount that stands in several cells has no one cell to be changed in.
  const figures = given.map((amounts): Figure | undefined => {
    if (amounts.length <= 1 || !amounts.every(({ value }) => isNumber(value)))
      return amounts.find(({ value }) => !isNumber(value)) ?? amounts[0];
    return {
      value: isSummed ? exactSum(amounts.map(numberOf)) : mostOf(amounts.map(numberOf)),
    };
  });
  return { label, heading: headingOf(label), figures, area: list.areaOf(column), across: column };
}
