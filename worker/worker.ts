import type { Arguments } from "../src/problem/ranges";
import { perform } from "./jobs";
import { packTables } from "./packed-tables";
import { type WorkerRequest, unpackRequest } from "./request";

let held: Arguments | undefined;

self.onmessage = ({ data }: MessageEvent<WorkerRequest>): void => {
  held = data.cells ?? held;
  const { message, buffers } = packTables(perform(unpackRequest(data, held)));
  // Older Safaris take only a list here. The types know `self` as a window, whose method differs.
  (self as unknown as Worker).postMessage(message, buffers);
};
self.postMessage("ready");
