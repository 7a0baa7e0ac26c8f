import type { Cell } from "./cell";

const MOST_TEXTS = 100_000;
/** A longer text is a note, which is seldom asked about again, and would take much room. */
const LONGEST_TEXT = 200;

/**
 * Makes a question about a cell from one about its text. A cell that holds no text gets `otherwise`.
 * The answers are kept, because each label is asked about many times, and lists repeat them.
 */
export function cachedByText<Answer>(
  answerTo: (text: string) => Answer,
  otherwise: Answer,
): (cell: Cell) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    if (typeof text !== "string") return otherwise;
    if (text.length > LONGEST_TEXT) return answerTo(text);
    const known = answers.get(text);
    if (known !== undefined || answers.has(text)) return known as Answer;
    if (answers.size >= MOST_TEXTS) answers.clear();
    const answer = answerTo(text);
    answers.set(text, answer);
    return answer;
  };
}
