import { tallyOf } from "./tally";

/** Starts each defined name that tracks one of a model's ranges. Saved workbooks depend on it. */
export const TRACKED_PREFIX = "TransportSolver_";

/** Returns `name` if it is not taken, and otherwise adds the first number that makes it unique. */
export function freeName(name: string, taken: readonly string[]): string {
  const used = new Set(taken.map((other) => other.toLowerCase()));
  let free = name;
  for (let number = 2; used.has(free.toLowerCase()); number++) free = `${name} ${number}`;
  return free;
}

/** Makes repeated names unique, by adding a detail where there is one, and otherwise a number. */
export function uniqueNames(
  names: readonly string[],
  detailOf: (index: number) => string | undefined,
): string[] {
  const keyOf = (name: string): string => name.normalize("NFKC").trim().toLowerCase();
  const counts = tallyOf(names.map(keyOf));
  const taken = new Set<string>();
  return names.map((name, index) => {
    const detail = counts.get(keyOf(name)) === 1 ? undefined : detailOf(index);
    const wanted = detail ? `${name} (${detail})` : name;
    let unique = wanted;
    for (let number = 2; taken.has(keyOf(unique)); number++) unique = `${wanted} (${number})`;
    taken.add(keyOf(unique));
    return unique;
  });
}
