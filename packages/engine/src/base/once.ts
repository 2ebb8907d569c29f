/** A function of an object that works each answer out once. The object must not change afterwards. */
export function once<Given extends object, Answer>(
  answerTo: (given: Given) => Answer,
): (given: Given) => Answer {
  const answers = new WeakMap<Given, Answer>();
  return (given) => {
    if (!answers.has(given)) answers.set(given, answerTo(given));
    return answers.get(given) as Answer;
  };
}
