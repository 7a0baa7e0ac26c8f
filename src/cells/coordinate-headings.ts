// Recognises the headings of coordinates. They count only in pairs, since Long Beach is a place.
import type { Cell } from "./cell";
import { cachedByText } from "./text-cache";
import { headingWords, type NormalisedWords, withoutPhrase } from "./words";

export type Axis = "latitude" | "longitude";

/** Where a latitude's heading and a longitude's stand, one next to the other. */
export interface CoordinatePair extends Readonly<Record<Axis, number>> {
  /** The other words of both headings, such as "origin" in "Origin lat" and "Origin lon". */
  readonly qualifier: NormalisedWords;
}

const latitudeQualifier = cachedByText(
  (text) => withoutPhrase(headingWords(text), "latitude"),
  undefined,
);

export function mayHeadLatitudes(cell: Cell): boolean {
  return latitudeQualifier(cell) !== undefined;
}

/** Finds the pairs along a line of headings, from its start. */
export function coordinatePairsIn(headings: readonly Cell[]): CoordinatePair[] {
  const pairs: CoordinatePair[] = [];
  headings.forEach((heading, latitude) => {
    const qualifier = latitudeQualifier(heading);
    if (qualifier === undefined) return;
    const longitude = [latitude - 1, latitude + 1].find(
      (k) =>
        k !== pairs[pairs.length - 1]?.longitude &&
        withoutPhrase(headingWords(headings[k]), "longitude") === qualifier,
    );
    if (longitude !== undefined) pairs.push({ latitude, longitude, qualifier });
  });
  return pairs;
}

/** The positions of those headings of a line that are over coordinates. */
export function coordinateLinesIn(headings: readonly Cell[]): Set<number> {
  return new Set(coordinatePairsIn(headings).flatMap((pair) => [pair.latitude, pair.longitude]));
}
