// Times the whole call beside LEMON's network simplex.
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { geometricMean, median, row, SEEDS } from "./figures.mjs";
import { AWKWARD, inputOf, STRUCTURED } from "./inputs.mjs";
import { FAMILIES } from "./instances.mjs";
import { LAYERED, SPARSE } from "./list-inputs.mjs";
import { ours } from "./ours.mjs";

const FRESH = fileURLToPath(new URL("fresh.mjs", import.meta.url));

/** Each of these gives a function that solves one input and times it. */
const inThisProcess = (spec) => ours.bind(undefined, inputOf(...spec));
const inFreshProcess = (flags, warmUps) => (spec) => () =>
  JSON.parse(execFileSync(process.execPath, [...flags, FRESH, ...spec, warmUps]));

async function startRival() {
  const rival = fork(new URL("rival.mjs", import.meta.url)).on("exit", (code) => {
    if (code === 0) return;
    console.error("LEMON could not be built or run. On Debian: apt-get install g++ liblemon-dev");
    process.exit(1);
  });
  await once(rival, "message");
  return rival;
}

/** The two take turns, so that a busy moment on the machine slows both. */
async function race(rival, spec, turns, runner) {
  const run = runner(spec);
  const rounds = [];
  while (rounds.length < turns) {
    const own = run();
    rival.send(spec);
    const [theirs] = await once(rival, "message");
    if (own.cost !== theirs.cost) {
      throw new Error(`${spec}: Z is ${own.cost}, but LEMON has ${theirs.cost}.`);
    }
    rounds.push([own.ms, theirs.ms]);
  }
  return [0, 1].map((solver) => median(rounds.map((round) => round[solver])));
}

async function table(title, names, size, turns, runner = inThisProcess) {
  const rival = await startRival();
  console.log(`\n${title}\n`);
  row("Input", "ours (ms)", "LEMON (ms)", "Ratio");
  const ratios = [];
  for (const name of names) {
    const races = [];
    for (const seed of SEEDS) races.push(await race(rival, [name, size, seed], turns, runner));
    const [own, theirs] = [0, 1].map((k) => geometricMean(races.map((times) => times[k])));
    row(name, own.toFixed(1), theirs.toFixed(1), (own / theirs).toFixed(2));
    ratios.push(own / theirs);
  }
  row("Geometric mean", "", "", geometricMean(ratios).toFixed(2));
  rival.disconnect();
}

export const raceFamilies = (size) =>
  table(`${size} x ${size}`, FAMILIES, size, size > 2000 ? 3 : size < 500 ? 15 : 5);
export const raceAwkward = () => table("Awkward inputs", Object.keys(AWKWARD), 1000, 3);
export const raceStructured = () => table("Costs with structure", Object.keys(STRUCTURED), 1000, 3);
export const racePlain = () =>
  table("Without WebAssembly", FAMILIES, 1000, 1, inFreshProcess(["--no-expose-wasm"], 4));
export async function raceFirst() {
  for (const size of [300, 1000])
    await table(`The first solve, at ${size}`, FAMILIES, size, 1, inFreshProcess([], 0));
}
export const raceSparse = () =>
  table("200,000 lanes among 20,000 places", Object.keys(SPARSE), 20_000, 5);
export const raceLayered = () => table("Lists with no capacities", Object.keys(LAYERED), 0, 5);
