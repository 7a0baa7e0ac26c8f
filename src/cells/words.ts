// Looks for the vocabulary's words in a cell.
import type { Cell } from "./cell";
import { cachedByText } from "./text-cache";
import { type Concept, type VocabularyEntry, VOCABULARY } from "./vocabulary";

/** A cell's words in lower case and without accents, with a space at both ends and between. */
export type NormalisedWords = string;

export type Tier = keyof VocabularyEntry;
const TIERS: readonly Tier[] = ["plain", "other", "alone"];

/** A longer text is taken for a note, and not a heading. */
const LONGEST_HEADING = 60;
const NO_WORDS = "  ";
/** Any more letters. Words hold only letters and digits, and `\p{L}` is slow to compile. */
const ANY_ENDING = "[^ \\d]*";

export function wordsIn(text: string): string[] {
  const bare = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return bare.match(/[\p{L}\d]+/gu) ?? [];
}

/** Normalises all the words of a title, so that "Objective (max)" gives " objective max ". */
export const titleWords = cachedByText(
  (text) => ` ${wordsIn(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).join(" ")} `,
  NO_WORDS,
);

/** Normalises a heading and drops its unit, so that "Unit_Cost ($/t)" gives " unit cost ". */
export function headingWords(cell: Cell): NormalisedWords {
  if (typeof cell !== "string" || cell.trim().length > LONGEST_HEADING) return NO_WORDS;
  return titleWords(cell.replace(/(\p{L}.*?)[([].*/su, "$1"));
}

const patterns: Record<Tier, Map<Concept, RegExp>> = {
  plain: new Map(),
  other: new Map(),
  alone: new Map(),
};

/** Matches one phrase with the space before it. The longest phrase is tried first. */
function patternOf(concept: Concept, tier: Tier): RegExp {
  const known = patterns[tier].get(concept);
  if (known) return known;
  const entry: VocabularyEntry = VOCABULARY[concept];
  const phrases = (entry[tier]?.split(",") ?? [])
    .map((phrase) => wordsIn(phrase).join(" ") + (phrase.endsWith("*") ? ANY_ENDING : ""))
    .sort((a, b) => b.length - a.length);
  const any = phrases.length > 0 ? `(?:${phrases.join("|")})` : "(?!)";
  const pattern = new RegExp(tier === "alone" ? `^ ${any}(?= $)` : ` ${any}(?= )`);
  patterns[tier].set(concept, pattern);
  return pattern;
}

/** Removes a concept's phrase from the words, or returns `undefined` if they hold none. */
export function withoutPhrase(
  words: NormalisedWords,
  concept: Concept,
  tiers = TIERS,
): NormalisedWords | undefined {
  if (words === NO_WORDS) return undefined;
  for (const tier of tiers) {
    const pattern = patternOf(concept, tier);
    if (pattern.test(words)) return words.replace(pattern, "");
  }
  return undefined;
}

/** Whether the words hold a phrase of any of the concepts. */
export function says(words: NormalisedWords, ...concepts: Concept[]): boolean {
  return concepts.some((concept) => withoutPhrase(words, concept) !== undefined);
}

/** Whether the words are a phrase of the concept, and nothing else. */
export function saysOnly(words: NormalisedWords, concept: Concept): boolean {
  return withoutPhrase(words, concept)?.trim() === "";
}

export function isFiller(words: NormalisedWords): boolean {
  const rest = withoutPhrase(words, "filler");
  return rest === undefined ? words.trim() === "" : isFiller(rest);
}
