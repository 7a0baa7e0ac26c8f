// Classifies a heading by what it says that its row or column holds.
import type { Cell } from "./cell";
import { cachedByText } from "./text-cache";
import {
  headingWords,
  isFiller,
  says,
  saysOnly,
  titleWords,
  withoutPhrase,
  type NormalisedWords,
} from "./words";

export type Heading =
  | "supply"
  | "demand"
  /** Supplies and demands in one line, told apart by their signs. */
  | "balance"
  /** A supply or a demand, with nothing to say which. */
  | "limit"
  | "minimum"
  /** A limit on how many sites are open. */
  | "max open"
  | "throughput"
  | "surplus"
  | "shortage"
  | "fixed cost"
  | "single source"
  | "minimum use"
  | "status"
  | "making cost"
  | "cost"
  | "total"
  /** Figures that follow from a plan, and so set no rule. */
  | "result"
  | "identifier";

/** Whether the words put a price on what is kept, or on what is lacking. */
export function saysPrice(words: NormalisedWords, of: "surplus" | "shortage"): boolean {
  if (of === "shortage" && saysOnly(words, "penalty")) return true;
  return says(words, of) && says(words, "cost", "penalty");
}

export const headingOf = cachedByText((text) => classifyHeading(headingWords(text)), undefined);

/** The first rule that fits wins, so "Total supply" is supply and "Production cost" is not. */
function classifyHeading(words: NormalisedWords): Heading | undefined {
  if (says(words, "working")) return "result";
  if (saysPrice(words, "surplus")) return "surplus";
  if (saysPrice(words, "shortage")) return "shortage";
  if (says(words, "fixed")) return "fixed cost";
  if (says(words, "singleSource")) return "single source";
  if (says(words, "minimumUse")) return "minimum use";
  if (says(words, "status")) return "status";
  if (says(words, "cost")) {
    if (says(words, "total")) return "total";
    return says(words, "making") ? "making cost" : "cost";
  }
  if (limitsSites(words)) return "max open";
  if (says(words, "outcome")) return "result";
  if (says(words, "balance") || (says(words, "supply") && says(words, "demand"))) return "balance";
  if (says(words, "throughput")) return "throughput";
  if (says(words, "demand")) return "demand";
  if (says(words, "supply", "capacity")) return "supply";
  if (says(words, "moved")) return "result";
  if (says(words, "least")) return "minimum";
  if (says(words, "most", "rightSide")) return "limit";
  if (says(words, "total")) return "total";
  return saysOnly(words, "identifier") ? "identifier" : undefined;
}

/** Whether the words are like "Max sites open", "Depots allowed" or "Number of plants to open". */
function limitsSites(words: NormalisedWords): boolean {
  const rest = withoutPhrase(words, "most") ?? withoutPhrase(words, "bound");
  if (rest === undefined && !words.endsWith(" to open ")) return false;
  const others = (rest ?? words).trim().split(" ");
  return (
    others.some((word) => says(` ${word} `, "sites")) &&
    others.every((word) => says(` ${word} `, "sites", "countOf"))
  );
}

/** Says whether a heading names the supplies, the demands, or neither. */
export function rimOf(cell: Cell): "supply" | "demand" | undefined {
  const heading = headingOf(cell);
  return heading === "supply" || heading === "demand" ? heading : undefined;
}

/** Whether a corner cell describes the table, like "From / To", and does not name one place. */
export function isCaption(cell: Cell): boolean {
  if (typeof cell !== "string") return false;
  const words = titleWords(cell);
  const besideCost = withoutPhrase(words, "cost");
  return (
    /[/\\→↓]/.test(cell) ||
    says(words, "caption") ||
    (besideCost !== undefined && isFiller(besideCost))
  );
}

/** A number with a unit or a hedge, such as "70 t", "~70" or "60-80". */
const ROUGH_AMOUNT = /^(?:[~≈<>≤≥]=?|ca\.?|about|approx\.?|up to|max\.?)? ?\p{Sc}?\d/iu;

/** Whether a text stands in for a number that is not known, such as "TBD" or "?". */
export const isPlaceholder = cachedByText(
  (text) => /^[?*…\s]+$/.test(text) || says(titleWords(text), "placeholder"),
  false,
);

/**
 * Whether a text was meant as an amount. Among supplies or demands, such a text is an error, and
 * must not be taken for their heading.
 */
export function isMeantAsAmount(cell: Cell): boolean {
  if (typeof cell !== "string") return false;
  return isPlaceholder(cell) || (ROUGH_AMOUNT.test(cell.trim()) && !headingOf(cell));
}
