// Lays a whole walk out on a sheet, to be printed and handed in.
import type { Area } from "../cells/address";
import { allAtOnce } from "../interrupt/stepwise";
import { TransportError } from "../problem/error";
import { count } from "../problem/messages";
import { sceneOf } from "../textbook/scene";
import { explainStep, titleOf } from "../textbook/sentences";
import { METHODS, type Notation, STARTS } from "../textbook/settings";
import { type Step, stepsOf, type Walk } from "../textbook/steps";
import { Terms } from "../textbook/terms";
import { workingOf } from "../textbook/working";
import { linesOf } from "./lines";
import { type Page, PageBuilder, POINTS_PER_CHARACTER, type Style, STYLES } from "./page";
import { columnWidths } from "./widths";
import { putTableau } from "./tableau";

const MOST_CELLS = 100_000;
/** What both A4 and Letter can print within Excel's usual margins, and a row's height, in points. */
const PAPER = { width: 480, height: 660, row: 15.5 };

/** The next step's tableau shows all that these would. */
const UNDRAWN: readonly Step["kind"][] = ["duals", "loop"];

/** Lays out every step with its tableau and all its working, and page breaks that cut no tableau. */
export function stepsPage(title: string, walk: Walk, notation: Notation, corner: Area): Page {
  const lesson = { ...walk.lesson, practice: false };
  const { tableau, start, method } = lesson;
  const terms = new Terms(tableau, method, notation);
  const builder = new PageBuilder(corner);
  builder.put(0, 0, [[title]], STYLES.title);
  const by = `First plan: ${typeof start === "string" ? STARTS[start] : "your own"}. Method: ${METHODS[method]}.`;
  let row = putText(builder, 1, [by, legend(terms)], STYLES.note) + 1;

  const blocks: Block[] = [];
  let filled = 0;
  for (const step of stepsOf(lesson, walk.choices)) {
    if (filled > MOST_CELLS) {
      throw new TransportError(
        `These steps would fill more than ${count(MOST_CELLS, "cell")}. The STEPS formula lists their moves.`,
      );
    }
    const top = row;
    builder.put(row, 0, [[`Step ${blocks.length + 1}. ${titleOf(terms, step)}`]], STYLES.heading);
    row = putText(builder, row + 1, [explainStep(terms, step)], {});
    if (!UNDRAWN.includes(step.kind)) row = putTableau(builder, row, terms, sceneOf(terms, step));
    const working = row;
    row = putText(builder, row, workingOf(terms, step), {}) + 1;
    filled += (working - top) * (tableau.columns + 2) + (row - working);
    blocks.push({ top, working, end: row });
  }
  const page = builder.finish();
  return { ...page, print: printSettings(page, blocks) };
}

function legend({ square, words, measure }: Terms): string {
  return (
    `Each ${square} has its ${words.cost} at the top and its amount below. [ ] holds its ${measure}. ` +
    `Arrows lead round a loop's (+) and (−) corners, ★ marks the chosen ${square}, and ✕ a spent line.`
  );
}

/**
 * Writes texts as separate lines, since wrapping one across the columns would need merges. Returns
 * the first row after them.
 */
function putText(page: PageBuilder, row: number, texts: readonly string[], style: Style): number {
  const lines = texts.flatMap((text) => linesOf(text)).map((line) => [line]);
  if (lines.length > 0) page.put(row, 0, lines, style);
  return row + lines.length;
}

/** The rows of one step: its first, the first of its working, and the one after its last. */
interface Block {
  readonly top: number;
  readonly working: number;
  readonly end: number;
}

/** A step that does not fit starts a new page. One that is longer than a page is cut in its working. */
function printSettings(page: Page, blocks: readonly Block[]): NonNullable<Page["print"]> {
  const tall = new Map(page.setup?.tallRows);
  const linesAbove = [0];
  for (let row = 0; row <= page.area.rows; row++)
    linesAbove.push(linesAbove[row] + (tall.get(page.area.row + row) ?? 1));
  const lines = (from: number, to: number): number => linesAbove[to] - linesAbove[from];

  const width = allAtOnce(columnWidths(page)).reduce(
    (total, own) => total + own * POINTS_PER_CHARACTER,
    0,
  );
  const height = Math.max(...blocks.map(({ top, working }) => lines(top, working))) * PAPER.row;
  const fitting = Math.floor(100 * Math.min(1, PAPER.width / width, PAPER.height / height));
  const scale = Math.max(10, fitting);
  const linesPerPage = (100 * PAPER.height) / scale / PAPER.row;

  const breaks: number[] = [];
  const overflows = (end: number): boolean =>
    lines(breaks[breaks.length - 1] ?? 0, end) > linesPerPage;
  for (const { top, working, end } of blocks) {
    if (overflows(end)) breaks.push(top);
    for (let row = working; row < end - 1; row++) if (overflows(row + 1)) breaks.push(row);
  }
  return { scale, breaks: breaks.map((row) => page.area.row + row) };
}
