const WRITTEN = ['a &', 'a & q', 'a', 'b & a', '?', '*'];
const CNF = '(a | b) & (!a | c)';

export default [
  ...WRITTEN.map((move) => ['writeExercise', 'a & b', { answers: [move] }]),
  ...['savingsExercise', 'agreeExercise', 'guessesExercise'].flatMap((query) =>
    [['99'], ['!'], ['*']].map((answers) => [query, CNF, { answers }]),
  ),
  ['another', CNF, { of: 'tryExercise', draw: 1 }],
];
