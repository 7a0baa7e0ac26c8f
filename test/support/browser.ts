import { type Browser, chromium, expect as playwrightExpect, type Page } from "@playwright/test";

/** This is only to end a hang. The longest wait takes ten seconds, and several times that on a busy machine. */
const TIMEOUT_MS = 120_000;
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];

export function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: process.env.CHROMIUM_PATH, args: QUIET });
}

/** A page that is left open goes on drawing and polling. */
export async function closePages(browser: Browser) {
  for (const context of browser.contexts()) await context.close();
}

/** A page that can reach loopback only. Its uncaught errors and other requests are `faults`. */
export async function newPage(browser: Browser, options = {}) {
  const page = await (await browser.newContext({ locale: "en-US", ...options })).newPage();
  const faults: string[] = [];
  page.setDefaultTimeout(TIMEOUT_MS);
  page.on("pageerror", (error) => faults.push(error.message));
  await page.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) => {
      faults.push(`requested ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page, faults };
}

/** Playwright's `expect`, whose assertions try again until they hold. Jest's keeps the name `expect`. */
export const retrying = playwrightExpect.configure({ timeout: TIMEOUT_MS });

/** The pane, as a user works it. */
export function paneOn(page: Page) {
  const root = page.locator("#pane");
  const idle = () => root.locator("main[aria-busy=false]").waitFor({ state: "attached" });
  const field = (name) => root.getByRole("textbox", { name, exact: true });
  const press = async (name) => {
    await page.getByRole("button", { name, exact: true }).last().click();
    await Promise.any([idle(), page.getByRole("alertdialog").waitFor()]);
  };
  const unfold = async (name) => {
    const button = root.getByRole("button", { name });
    if ((await button.getAttribute("aria-expanded")) === "false") await button.click();
  };
  const unfoldRanges = () => unfold(/^(Ranges$|Read\b)/);
  return {
    root,
    idle,
    field,
    press,
    unfold,
    async ranges() {
      await unfoldRanges();
      return Promise.all(["Costs", "Supply", "Demand"].map((name) => field(name).inputValue()));
    },
    unfoldRanges,
    shows(z) {
      const figure = retrying(root.getByLabel("Z", { exact: true }));
      return z === null ? figure.toHaveCount(0) : figure.toHaveJSProperty("textContent", z);
    },
    says: (text) => retrying(root).toContainText(text, { useInnerText: true }),
    async options() {
      await unfoldRanges();
      await root.getByRole("button", { name: /^Goal, limits/ }).click();
    },
    tab: (name) => root.getByRole("tab", { name }).click(),
    choose: (name, label) => root.getByLabel(name, { exact: true }).selectOption({ label }),
    rows: (name) =>
      root
        .getByRole("region", { name })
        .locator("tbody tr")
        .evaluateAll((rows) =>
          rows.map((row) => [...row.children].map((cell) => cell.textContent)),
        ),
    async type(name, text) {
      if ((await root.getByRole("button", { name: /^Read\b/ }).count()) > 0) await unfoldRanges();
      await field(name).fill(text);
      await field(name).press("Enter");
      await idle();
    },
    async menu(item) {
      await root.getByRole("button", { name: "Models, examples and more" }).click();
      await page.getByRole("menuitem", { name: item }).click();
      await idle();
    },
    async example(title) {
      await root.getByRole("button", { name: /^(Insert an example|Models, examples)/ }).click();
      await page.getByRole("menuitem", { name: title }).click();
      await idle();
    },
    /** `at` is a cell, or "Beside the lanes". It is missing for a new sheet. */
    async write(contents, at?) {
      const place = at === undefined ? "New sheet" : at.startsWith("Beside") ? at : "At a cell";
      await unfold(/^(Live|Frozen) report/);
      await root.getByLabel(contents).check();
      await root.getByLabel(place).check();
      if (place === "At a cell") await field("First cell of the report").fill(at);
      await press("Write");
    },
    /** Opens the What-if tab on one origin's supply. */
    async trySupplyOf(origin) {
      await root.getByRole("tab", { name: "What-if" }).click();
      await root.getByRole("tab", { name: "Supply" }).click();
      await root.getByLabel("Origin", { exact: true }).selectOption({ label: origin });
    },
    /** Chooses from the What-if tab's Write menu. */
    async writeTrial(item) {
      await root.getByRole("button", { name: "Write", exact: true }).click();
      await page.getByRole("menuitem", { name: item }).click();
      await idle();
    },
  };
}
