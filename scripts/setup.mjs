// Installs the dependencies, unless those of this lock file are already there.
import { execSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

const installed = "node_modules/.package-lock.json";
const SAME_INSTALL_MS = 2000;

const current =
  existsSync(installed) &&
  statSync(installed).mtimeMs + SAME_INSTALL_MS >= statSync("package-lock.json").mtimeMs;

if (!current) {
  console.log("Installing the dependencies. This takes a minute, once.");
  execSync("npm ci --include=dev --ignore-scripts --no-audit", { stdio: "inherit" });
}
