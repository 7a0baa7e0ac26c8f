import open from "open";
import { serve } from "./serve.mjs";

const port = Number(process.env.PORT ?? 4966);
const server = await serve("workbench", { port }).catch((error) => {
  if (error.code !== "EADDRINUSE") throw error;
  return serve("workbench");
});

const url = `http://127.0.0.1:${server.address().port}/`;
console.log(`The workbench is at ${url} (Ctrl+C stops it).`);
if (!process.env.CI && process.env.BROWSER !== "none") {
  await open(url).catch(() => console.log("Open that address in a browser."));
}
