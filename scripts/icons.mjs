// Draws assets/icon.svg at the sizes that the manifest names. Run it after changing the icon.
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { chromiumPath } from "./chromium.mjs";

const browser = await chromium.launch({ executablePath: chromiumPath() });
for (const size of [16, 32, 64, 80]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin:0">${readFileSync("assets/icon.svg", "utf8")}</body>`);
  await page.screenshot({ path: `assets/icon-${size}.png`, omitBackground: true });
}
await browser.close();
