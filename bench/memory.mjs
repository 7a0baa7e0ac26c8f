// Working memory: how far a solve's peak, garbage and all, passes what the input takes.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { GCProfiler } from "node:v8";
import { median, row } from "./figures.mjs";
import { inputOf } from "./inputs.mjs";
import { solve } from "./library.mjs";

const SIZES = [1000, 3162];
const INPUTS = ["road", "decimal costs", "capacities everywhere"];
const self = fileURLToPath(import.meta.url);

/** The kernel keeps its memory for the next solve, so all of that counts. */
function watchKernelMemory() {
  const { Instance } = WebAssembly;
  let memory;
  WebAssembly.Instance = function (...args) {
    const instance = new Instance(...args);
    ({ memory } = instance.exports);
    return instance;
  };
  return () => memory.buffer.byteLength;
}

function bytesPerLane(name, size) {
  const kernelMemory = watchKernelMemory();
  solve(inputOf(name, 200, 1));
  const input = inputOf(name, size, 1);
  const inUse = () => process.memoryUsage().heapUsed + process.memoryUsage().external;
  const settled = () => (globalThis.gc(), globalThis.gc(), inUse());
  settled();
  const profiler = new GCProfiler();
  profiler.start();
  const lanes = input.supply.length * input.demand.length;
  solve(input);
  const atEnd = inUse();
  // Memory in use only grows between collections, so its peak is just before one, or at the end.
  const peaks = profiler
    .stop()
    .statistics.map(
      ({ beforeGC: { heapStatistics: heap } }) => heap.usedHeapSize + heap.externalMemory,
    );
  return (Math.max(atEnd, ...peaks) - settled() + kernelMemory()) / lanes;
}

export function measureMemory() {
  console.log("\nWorking memory, in bytes a lane\n");
  row("Input", "1 million", "10 million");
  for (const name of INPUTS) {
    const run = (size) => execFileSync(process.execPath, ["--expose-gc", self, name, size]);
    // How much garbage a solve makes depends on when its code is compiled.
    const typical = (size) => median([1, 2, 3].map(() => Number(run(size))));
    row(name, ...SIZES.map((size) => typical(size).toFixed(1)));
  }
}

if (process.argv[1] === self) console.log(bytesPerLane(process.argv[2], Number(process.argv[3])));
