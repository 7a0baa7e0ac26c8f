const MOST_TEXTS = 100_000;
/** A longer text is a note, which is seldom asked about again, and would take much room. */
const LONGEST_TEXT = 200;

/** Keeps a function's answers, because each label is asked about many times, and lists repeat them. */
export function cachedByText<Answer>(answerTo: (text: string) => Answer): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    if (text.length > LONGEST_TEXT) return answerTo(text);
    const known = answers.get(text);
    if (known !== undefined || answers.has(text)) return known as Answer;
    if (answers.size >= MOST_TEXTS) answers.clear();
    const answer = answerTo(text);
    answers.set(text, answer);
    return answer;
  };
}
