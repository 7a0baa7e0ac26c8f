// Compiles src/simplex/kernel with AssemblyScript, and prints the module that holds its bytes.
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import asc from "assemblyscript/asc";

const KERNEL = new URL("../src/simplex/kernel/", import.meta.url);
const ENTRY = `export { run } from "./run"; export { allocate, reset } from "./platform";`;

function readFile(path) {
  const name = basename(path);
  if (name === "entry.ts") return ENTRY;
  if (!name.endsWith(".ts")) return null;
  const twin = new URL(name.replace(/ts$/, "as.ts"), KERNEL);
  const source = readFileSync(existsSync(twin) ? twin : new URL(name, KERNEL), "utf8");
  // AssemblyScript imports types as it does values, and knows no `type` among imports.
  return source.replace(/^import [^;]*;/gm, (statement) => statement.replace(/\btype /g, ""));
}

let bytes;
const { error, stderr } = await asc.main(
  "entry.ts -o kernel.wasm -O3 --noAssert --runtime stub --enable simd --use abort=".split(" "),
  { readFile, writeFile: (_, contents) => (bytes = contents), listFiles: () => [] },
);
if (error) throw new Error(stderr.toString());

const lines = Buffer.from(bytes)
  .toString("hex")
  .match(/.{1,94}/g);
console.log(`// Made from the kernel folder by \`npm run wasm\`.
export const KERNEL_HEX = [
${lines.map((line) => `  "${line}",`).join("\n")}
].join("");`);
