import { withPauses } from "../../worker/pauses";

/** Counts the messages that the page takes before each of five steps, which each last so long. */
async function messagesBeforeSteps(stepMs: number) {
  let now = performance.now() + 1e6 * (stepMs + 1);
  const clock = jest.spyOn(performance, "now").mockImplementation(() => now);
  let taken = 0;
  const send = () => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => {
      taken++;
      channel.port1.close();
    };
    channel.port2.postMessage(null);
  };
  function* work() {
    const counts = [];
    for (let step = 0; step < 5; step++) {
      counts.push(taken);
      send();
      now += stepMs;
      yield;
    }
    return counts;
  }
  return withPauses(work()).finally(() => clock.mockRestore());
}

test("short steps run on without a pause", async () => {
  expect(await messagesBeforeSteps(1)).toEqual([0, 0, 0, 0, 0]);
});

test("the page takes what waits for it after each long step", async () => {
  expect(await messagesBeforeSteps(40)).toEqual([0, 1, 2, 3, 4]);
});
