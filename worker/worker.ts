import { perform } from "./jobs";
import { packTables } from "./packed-tables";
import { Inbox, type WorkerRequest } from "./request";

const inbox = new Inbox();

self.onmessage = ({ data }: MessageEvent<WorkerRequest>): void => {
  const job = inbox.receive(data);
  if (!job) return;
  const { message, buffers } = packTables(perform(job));
  // Older Safaris take only a list here. The types know `self` as a window, whose method differs.
  (self as unknown as Worker).postMessage(message, buffers);
};
self.postMessage("ready");
