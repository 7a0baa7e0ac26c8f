// Runs LEMON on request, from a process of its own. Starting a program forks its parent, after which
// every page that the parent writes to faults once; in the timed process that would slow `solve`.
import { instance } from "./instances.mjs";
import { lemon } from "./lemon.mjs";

let last = {};
process.on("message", (spec) => {
  if (String(spec) !== last.key) last = { key: String(spec), problem: instance(...spec) };
  process.send(lemon(last.problem));
});
process.send("ready");
