// Usage: npm run bench [-- PART...]. A number is a size at which to race the five families.
import { cpus } from "node:os";
import { timeDesign } from "./design.mjs";
import { timeFormulas } from "./formulas.mjs";
import { timeHand } from "./hand.mjs";
import { timeListAnalysis } from "./list-analysis.mjs";
import { measureMemory } from "./memory.mjs";
import { measurePane } from "./pane.mjs";
import { timePeers } from "./peers.mjs";
import {
  raceAwkward,
  raceFamilies,
  raceFirst,
  raceLayered,
  racePlain,
  raceSparse,
  raceStructured,
} from "./race.mjs";
import { timeReading } from "./reading.mjs";
import { timeSensitivity } from "./sensitivity.mjs";
import { timeSites } from "./sites.mjs";
import { timeWarm } from "./warm.mjs";

const PARTS = {
  awkward: raceAwkward,
  structured: raceStructured,
  sparse: raceSparse,
  layered: raceLayered,
  first: raceFirst,
  plain: racePlain,
  formulas: timeFormulas,
  hand: timeHand,
  warm: timeWarm,
  sensitivity: timeSensitivity,
  lists: timeListAnalysis,
  sites: timeSites,
  design: timeDesign,
  memory: measureMemory,
  peers: timePeers,
  pane: measurePane,
  reading: timeReading,
};

const asked = process.argv.slice(2);
const parts = asked.length > 0 ? asked : ["1000", "300", "3000", ...Object.keys(PARTS)];
const unknown = parts.find((part) => !(part in PARTS) && !(Number(part) > 0));
if (unknown) {
  console.error(`"${unknown}" is not a size, nor one of: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const part of parts) await (PARTS[part] ?? raceFamilies)(Number(part));
