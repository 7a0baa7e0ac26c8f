import { type ReactNode, useDeferredValue } from "react";
import type { Outcome } from "../../src/report/outcome";

/** A view of a smaller problem is quick to draw, and would only flicker if it were put off. */
const MOST_CELLS_AT_ONCE = 100_000;

interface Props {
  readonly outcome?: Outcome;
  readonly children: ReactNode;
}

/**
 * Puts off the first render of a large problem's view until what is around it has been drawn. React
 * then renders it in slices, between which the page answers.
 */
export function Deferred({ outcome, children }: Props): ReactNode {
  const isSmall = (outcome?.census.cells ?? 0) <= MOST_CELLS_AT_ONCE;
  return useDeferredValue(true, isSmall) && children;
}
