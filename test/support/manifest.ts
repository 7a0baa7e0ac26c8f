import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser } from "@xmldom/xmldom";

export const ROOT = join(__dirname, "../..");

const manifest = new DOMParser().parseFromString(
  readFileSync(join(ROOT, "manifest.xml"), "utf8"),
  "text/xml",
);

export function elements(name = "*") {
  return Array.from(manifest.getElementsByTagName(name));
}

export function resource(id) {
  return elements()
    .find((element) => element.getAttribute("id") === id)
    ?.getAttribute("DefaultValue");
}

export const requiredSets = Object.fromEntries(
  elements("Set").map((set) => [set.getAttribute("Name"), set.getAttribute("MinVersion")]),
);
