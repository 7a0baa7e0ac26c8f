import { type Job, perform } from "./jobs";

self.onmessage = ({ data }: MessageEvent<Job>): void => {
  self.postMessage(perform(data));
};
self.postMessage("ready");
