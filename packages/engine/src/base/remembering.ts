/** Text from a file may be different in every row. */
const MOST_REMEMBERED = 50_000;

/** A function of text that works each answer out once. */
export function remembering<Answer extends object | string>(
  answerTo: (text: string) => Answer,
): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    let answer = answers.get(text);
    if (answer !== undefined) return answer;
    answer = answerTo(text);
    if (answers.size < MOST_REMEMBERED) answers.set(text, answer);
    return answer;
  };
}
