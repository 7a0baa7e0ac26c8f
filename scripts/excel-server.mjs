// Serves the add-in where manifest.xml looks for it. `npm run start:excel` starts this.
import certificates from "office-addin-dev-certs";
import { serve } from "./serve.mjs";

await serve("excel", {
  port: 3000,
  tls: await certificates.getHttpsServerOptions(),
  setHeaders: (response, path) => {
    // Excel on the web fetches functions.json from its own origin, and needs cacheable icons.
    if (path === "/functions.json") response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("Cache-Control", path.startsWith("/assets/") ? "max-age=3600" : "no-store");
  },
});
console.log("The add-in is at https://localhost:3000/taskpane.html");
