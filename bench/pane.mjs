// Works large problems in the built Excel page, on the tests' stand-in, and reports the page's stalls.
import { require } from "tsx/cjs/api";
import prepare from "../test/support/prepare.mjs";
import { row } from "./figures.mjs";
import { inputOf } from "./inputs.mjs";
import { wholeFrom } from "./whole.mjs";

const support = (name) => require(`../test/support/${name}.ts`, import.meta.url);

function fewOrigins(origins, destinations) {
  const whole = wholeFrom(1);
  const demand = Array.from({ length: destinations }, () => whole(1, 200));
  const supply = Array.from({ length: origins }, () => Math.ceil((110 * destinations) / origins));
  return { costs: supply.map(() => demand.map(() => whole(1, 9999))), supply, demand };
}

/** Each gives the blocks of cells on its sheet, by their first cell. */
const SHEETS = {
  "1000 x 1000": () => ({ A1: support("tables").tableOf(inputOf("road", 1000, 1)) }),
  "100 x 10,000": () => ({ A1: support("tables").tableOf(inputOf("depots", 1000, 1)) }),
  "20 x 50,000, turned": () => {
    const { tableOf, turned } = support("tables");
    return { A1: turned(tableOf(fewOrigins(20, 50_000))) };
  },
  "200,000 lanes as lists": () => {
    const { lanes, places } = inputOf("plants, depots, shops", 20_000, 1);
    return { A1: lanes, G1: places };
  },
};

export async function measurePane() {
  await prepare();
  const browser = await support("browser").launch();
  console.log("\nThe pane's longest stall (ms), and its largest request\n");
  row("Sheet", "Solve", "Write", "What-if", "MB");
  for (const [name, blocks] of Object.entries(SHEETS))
    row(name, ...(await work(browser, blocks())));
  await browser.close();
}

async function work(browser, blocks) {
  const book = new (support("excel/book").Book)();
  for (const [cell, rows] of Object.entries(blocks)) book.put(cell, rows);
  book.select("C3");
  const { page, pane, requests } = await support("excel/open").openExcel(browser, book);
  page.setDefaultTimeout(300_000);
  // A timer's longest wait is taken, since "longtask" entries miss work that the stand-in's replies start.
  await page.evaluate(`window.stalls = [];
  let last = performance.now();
  setInterval(() => {
    stalls.push(performance.now() - last);
    last = performance.now();
  }, 4)`);

  // Plain selectors, since finding an element by its role takes the page's time too.
  const click = (text) => page.locator(`button:has-text("${text}")`).first().click();
  const until = (text) =>
    page.waitForFunction(`document.body.textContent.includes("${text}")`, null, { polling: 100 });
  const steps = [
    ["Solve", "Least total cost"],
    ["Write", "Written to"],
    ["What-if", "Equally good plans"],
  ];

  const stalls = [];
  for (const [button, result] of steps) {
    await click(button);
    await until(result);
    await pane.idle();
    stalls.push((await page.evaluate("Math.max(...stalls.splice(0))")).toFixed(0));
  }
  await page.context().close();
  const largest = Math.max(...requests.map(({ length }) => length));
  return [...stalls, (largest / 1e6).toFixed(2)];
}
