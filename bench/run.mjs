// Times the whole `solve` call beside LEMON's network simplex. Usage: npm run bench [-- SIZE]
import { cpus } from "node:os";
import { solve } from "../dist/lib/index.mjs";
import { FAMILIES, instance } from "./instances.mjs";

const { lemon } = await import("./lemon.mjs").catch(() => {
  console.error("LEMON could not be built. On Debian: apt-get install g++ liblemon-dev");
  process.exit(1);
});

const size = Number(process.argv[2] ?? 1000);
const SEEDS = [1, 2, 3];
const ROUNDS = 5;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const geometricMean = (values) =>
  Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);

function ours(problem) {
  const start = performance.now();
  const { cost } = solve(problem);
  return { cost, ms: performance.now() - start };
}

/** The two take turns, so that a busy moment on the machine slows both. */
function race(family, seed) {
  const problem = instance(family, size, seed);
  const rounds = Array.from({ length: ROUNDS }, () => [ours(problem), lemon(problem)]);
  for (const [own, theirs] of rounds) {
    if (own.cost !== theirs.cost) {
      throw new Error(`${family}, seed ${seed}: Z is ${own.cost}, but LEMON has ${theirs.cost}.`);
    }
  }
  return [0, 1].map((solver) => median(rounds.map((round) => round[solver].ms)));
}

console.log(`${size} x ${size}, Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
const row = (name, ...cells) =>
  console.log(name.padEnd(16) + cells.map((cell) => cell.padStart(12)).join(""));
row("Family", "solve (ms)", "LEMON (ms)", "Ratio");

const ratios = FAMILIES.map((family) => {
  const races = SEEDS.map((seed) => race(family, seed));
  const [own, theirs] = [0, 1].map((solver) => geometricMean(races.map((times) => times[solver])));
  row(family, own.toFixed(1), theirs.toFixed(1), (own / theirs).toFixed(2));
  return own / theirs;
});
row("Geometric mean", "", "", geometricMean(ratios).toFixed(2));
