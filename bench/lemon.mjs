// Runs the LEMON baseline on an instance. Needs g++ and Debian's liblemon-dev.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = mkdtempSync(join(tmpdir(), "lemon-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const program = join(folder, "lemon");
const source = fileURLToPath(new URL("lemon.cpp", import.meta.url));
execFileSync("g++", ["-O3", "-march=native", "-DNDEBUG", "-w", source, "-o", program]);

export function lemon({ costs, supply, demand }) {
  const data = join(folder, "instance");
  writeFileSync(
    data,
    Float64Array.from([supply.length, demand.length].concat(supply, demand, ...costs)),
  );
  const [cost, ms] = execFileSync(program, [data], { encoding: "utf8" }).split(" ").map(Number);
  return { cost, ms };
}
