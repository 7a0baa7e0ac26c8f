// The inputs that are lists of lanes and places.
import { wholeFrom } from "./whole.mjs";

const LANES_PER_PLACE = 10;

function withHeaders(lanes, places) {
  return {
    lanes: [["From", "To", "Cost", "Capacity"], ...lanes],
    places: [["Name", "Supply", "Demand"], ...places],
  };
}

function sitesOf(kind, length, whole) {
  return Array.from({ length }, (_, k) => ({
    name: `${kind} ${k}`,
    x: whole(0, 999),
    y: whole(0, 999),
  }));
}

function lane(from, to, rate, capacity = "") {
  const cost = Math.round(rate * Math.hypot(from.x - to.x, from.y - to.y));
  return [from.name, to.name, cost, capacity];
}

/** The lanes to each receiver from the `count` senders nearest to it. */
function fromNearest(senders, receivers, rate, count) {
  return receivers.flatMap((receiver) =>
    senders
      .map((sender) => lane(sender, receiver, rate))
      .sort((a, b) => a[2] - b[2])
      .slice(0, count),
  );
}

const asPlaces = (sites, supply, demand) => sites.map(({ name }) => [name, supply(), demand()]);
const none = () => 0;

/**
 * One place in twenty supplies, half of them demand, and the rest are depots. Each has an unbounded
 * lane to the next, so there is a plan. Half of the other lanes have a capacity.
 */
function lists(size, seed, lanesFrom) {
  const whole = wholeFrom(seed);
  const places = Array.from({ length: size }, (_, k) => {
    const kind = whole(1, 20);
    return [`Place ${k}`, kind === 1 ? whole(1, 2200) : 0, kind > 10 ? whole(1, 200) : 0];
  });
  const lanes = places.flatMap(([name], from) =>
    lanesFrom(from, whole).map(([to, cost, open]) => [
      name,
      places[to][0],
      cost,
      open || whole(0, 1) ? "" : whole(1, 500),
    ]),
  );
  return withHeaders(lanes, places);
}

/** Every plant can reach every depot, and each shop has lanes from its nine nearest depots. */
function echelons(size, seed) {
  const whole = wholeFrom(seed);
  const plants = sitesOf("Plant", Math.ceil(size / 400), whole);
  // The lanes to fewer depots could not carry all the demand.
  const depots = sitesOf("Depot", Math.max(20, Math.ceil(size / 50)), whole);
  const shops = sitesOf("Shop", size - plants.length - depots.length, whole);
  const trunks = plants.flatMap((plant) =>
    depots.map((depot) => lane(plant, depot, 3, whole(1000, 4000))),
  );
  return withHeaders(
    [...trunks, ...fromNearest(depots, shops, 10, LANES_PER_PLACE - 1)],
    [
      ...asPlaces(plants, () => whole(35_000, 55_000), none),
      ...asPlaces(depots, none, none),
      ...asPlaces(shops, none, () => whole(1, 200)),
    ],
  );
}

/** Lists with `size` places, and ten lanes from each. */
export const SPARSE = {
  "random lanes": (size, seed) =>
    lists(size, seed, (from, whole) =>
      Array.from({ length: LANES_PER_PLACE }, (_, k) => {
        const to = (from + (k === 0 ? 1 : whole(2, size - 1))) % size;
        return [to, whole(1, 10_000), k === 0];
      }),
    ),
  "road map": (size, seed) =>
    lists(size, seed, (from, whole) =>
      Array.from({ length: LANES_PER_PLACE }, (_, k) => {
        const width = Math.round(Math.sqrt(size));
        const [across, down] = k === 0 ? [1, 0] : [whole(-3, 3), whole(-3, 3) || 1];
        const cost = Math.round(Math.hypot(across, down) * whole(100, 150));
        return [(from + across + down * width + size) % size, cost, k === 0];
      }),
    ),
  "plants, depots, shops": echelons,
};

function fourTiers(_, seed) {
  const whole = wholeFrom(seed);
  const plants = sitesOf("Plant", 60, whole);
  const hubs = sitesOf("Hub", 200, whole);
  const depots = sitesOf("Depot", 1000, whole);
  const shops = sitesOf("Shop", 12_000, whole);
  return withHeaders(
    [
      ...fromNearest(plants, hubs, 5, 60),
      ...fromNearest(hubs, depots, 8, 20),
      ...fromNearest(depots, shops, 11, 8),
    ],
    [
      ...asPlaces(plants, () => whole(15_000, 30_000), none),
      ...asPlaces(shops, none, () => whole(1, 200)),
      ...asPlaces([...hubs, ...depots], none, none),
    ],
  );
}

/** Demand grows past a week's supply, so the depots must build up stock. */
function weeksWithStock(_, seed) {
  const whole = wholeFrom(seed);
  const sites = [
    sitesOf("Plant", 10, whole),
    sitesOf("Depot", 40, whole),
    sitesOf("Shop", 500, whole),
  ];
  const weeks = Array.from({ length: 26 }, (_, week) =>
    sites.map((tier) => tier.map((site) => ({ ...site, name: `${site.name}, week ${week}` }))),
  );
  const stock = (depots, next) =>
    depots.map(({ name }, k) => [name, next[k].name, whole(20, 60), ""]);
  return withHeaders(
    weeks.flatMap(([plants, depots, shops], week) => [
      ...fromNearest(plants, depots, 3, 10),
      ...fromNearest(depots, shops, 10, 8),
      ...(week < 25 ? stock(depots, weeks[week + 1][1]) : []),
    ]),
    weeks.flatMap(([plants, depots, shops], week) => [
      ...asPlaces(plants, () => whole(5000, 6500), none),
      ...asPlaces(depots, none, none),
      ...asPlaces(shops, none, () => whole(1, 150 + 4 * week)),
    ]),
  );
}

function tableAsList(_, seed) {
  const whole = wholeFrom(seed);
  const plants = sitesOf("Plant", 100, whole);
  const shops = sitesOf("Shop", 2000, whole);
  return withHeaders(
    plants.flatMap((plant) => shops.map((shop) => lane(plant, shop, 10))),
    [
      ...asPlaces(plants, () => whole(1500, 3000), none),
      ...asPlaces(shops, none, () => whole(1, 200)),
    ],
  );
}

/** Lists of a fixed size with no capacities, which are easy for any solver. */
export const LAYERED = {
  "four tiers": fourTiers,
  "26 weeks with stock": weeksWithStock,
  "100 x 2,000 as a list": tableAsList,
};
