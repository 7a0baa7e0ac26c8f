import type { Browser } from "playwright-core";
import { newPage, paneOn } from "./browser";

const STEADY = 3;

/** Runs in the page. Stores `work`, if there is any, and gives what is then stored. */
function inStorage(work) {
  return new Promise((done) => {
    indexedDB.open("transport-solver").onsuccess = ({ target }: any) => {
      const transaction = target.result.transaction("workbench", "readwrite");
      const store = transaction.objectStore("workbench");
      if (work) store.put(work, "work");
      const reading = store.get("work");
      transaction.oncomplete = () => done(reading.result);
    };
  });
}

/** Opens the built workbench. Cells are on the active sheet unless an address names another. */
export async function openWorkbench(
  browser: Browser,
  { url = process.env.WORKBENCH_URL, ...options } = {} as any,
) {
  const { page, faults } = await newPage(browser, {
    viewport: { width: 1280, height: 900 },
    ...options,
  });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const ready = (also = "true") =>
    page.waitForFunction(`window.univerAPI?.getCurrentLifecycleStage() === ${STEADY} && ${also}`);
  await page.goto(url);
  await ready(url.includes("?open") ? "!document.getElementById('notice').hidden" : "true");

  const inBook = (script) =>
    page.evaluate(`(async (book) => { ${script} })(univerAPI.getActiveWorkbook())`);
  const range = (address) => {
    const [cells, sheet] = address.split("!").reverse();
    return `book.${sheet ? `getSheetByName("${sheet}")` : "getActiveSheet()"}.getRange("${cells}")`;
  };
  /** With the mouse, so that the keyboard goes to the sheet. */
  const click = async (address) => {
    const canvas = await page.locator("canvas[id^=univer-sheet-main]").boundingBox();
    const { startX, startY, endX, endY }: any = await inBook(`return ${range(address)}.getCell()`);
    await page.mouse.click(canvas.x + (startX + endX) / 2, canvas.y + (startY + endY) / 2);
  };
  return {
    page,
    faults,
    inBook,
    click,
    pane: paneOn(page),
    values: (address): Promise<any> => inBook(`return ${range(address)}.getValues()`),
    set: (address, rows) => inBook(`${range(address)}.setValues(${JSON.stringify(rows)})`),
    /** Does something that starts the page again, and waits for it. */
    async restarting(action) {
      await page.evaluate("window.old = true");
      await action();
      await ready("!window.old");
    },
    /** The record that the browser holds. */
    stored: () => page.evaluate(inStorage, undefined),
    /**
     * Opens the workbench on a record that another version left. It is written from a blank page,
     * because an open workbench may be about to store its own work over it.
     */
    async reopenWith(work) {
      const blank = new URL("blank", url).href;
      await page.route(blank, (route) => route.fulfill({ contentType: "text/html", body: "" }));
      await page.goto(blank);
      await page.evaluate(inStorage, work);
      await page.goto(new URL(".", url).href);
      await ready();
    },
    async newSheet(name) {
      await inBook(`book.insertSheet("${name}")`);
      await page.getByText(name, { exact: true }).first().waitFor();
    },
    async type(address, text) {
      await click(address);
      await page.keyboard.type(text, { delay: 15 });
      await page.keyboard.press("Enter");
    },
    async paste(address, rows) {
      await click(address);
      await page.evaluate(
        (text) => navigator.clipboard.writeText(text),
        rows.map((row) => row.join("\t")).join("\n"),
      );
      await page.keyboard.press("ControlOrMeta+V");
    },
  };
}
