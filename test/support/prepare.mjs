import { chromiumPath } from "../../scripts/chromium.mjs";
import { serve } from "../../scripts/serve.mjs";

/** Finds a browser and serves the built pages, once for all the tests of the build. */
export default async function prepare() {
  process.env.CHROMIUM_PATH = chromiumPath();
  for (const folder of ["workbench", "excel"]) {
    const server = (await serve(folder)).unref();
    process.env[`${folder.toUpperCase()}_URL`] = `http://127.0.0.1:${server.address().port}/`;
  }
}
