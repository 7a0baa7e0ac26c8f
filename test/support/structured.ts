// Problems that are too big for fast-check to shrink well, so it picks only the seed and the kind.
import fc from "fast-check";

function drawsFrom(seed) {
  let state = seed | 1;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * below);
  };
}

const RATES = [
  (miles) => Math.round(miles),
  (miles) => Math.round(250 + 1.85 * miles) / 100,
  (miles) => 3 + Math.floor(miles / 150),
  (miles) => miles,
  (miles) => 400 - Math.round(miles),
];

/** Tables of about `places` places on a map: square, wide or tall, and with each kind of limit. */
export function rateCards(places): fc.Arbitrary<any> {
  const kind = fc.record({
    seed: fc.integer(),
    share: fc.constantFrom(0.5, 0.5, 0.1, 0.9),
    rate: fc.constantFrom(...RATES),
    far: fc.constantFrom(0, 2000),
    closed: fc.constantFrom(0, 0, 10, 80),
    bounded: fc.constantFrom(false, false, true),
    spare: fc.constantFrom(0.8, 1, 1.3),
    priced: fc.constantFrom(false, false, true),
  });
  return fc.noShrink(fc.noBias(kind)).map(({ seed, share, rate, far, closed, ...own }) => {
    const draw = drawsFrom(seed);
    const points = (length, east) => Array.from({ length }, () => [east + draw(999), draw(999)]);
    const origins = points(Math.round(share * places), 0);
    const destinations = points(places - origins.length, far);
    const costs = origins.map(([x, y]) =>
      destinations.map(([u, v]) => (draw(100) < closed ? null : rate(Math.hypot(x - u, y - v)))),
    );
    return {
      costs,
      supply: origins.map(() => draw(own.spare * 4 * destinations.length)),
      demand: destinations.map(() => draw(4 * origins.length)),
      capacity: own.bounded ? costs.map((row) => row.map(() => draw(30))) : undefined,
      shortageCost: own.priced ? destinations.map(() => draw(3000)) : undefined,
    };
  });
}

/** Lists of 300 places in a ring, with more lanes between near ones, some of which earn. */
export function roadMaps(): fc.Arbitrary<any> {
  return fc.noShrink(fc.integer()).map((seed) => {
    const draw = drawsFrom(seed);
    const names = Array.from({ length: 300 }, (_, k) => `P${k}`);
    const lanes = names.flatMap((name, k) => [
      [name, names[(k + 1) % 300], 1 + draw(40), ""],
      ...[0, 1, 2].map(() => [name, names[(k + 280 + draw(20)) % 300], draw(40) - 4, draw(50)]),
    ]);
    const places = names.map((name, k) => (k % 10 ? [name, 0, draw(20)] : [name, draw(250), 0]));
    return {
      lanes: [["From", "To", "Cost", "Capacity"], ...lanes],
      places: [["Name", "Supply", "Demand"], ...places],
    };
  });
}
