const CNF = '(x | ~a) & (a | ~b) & b & (c | d)';
const follow = '11111';

export default [
  ['ppszFormula', CNF],
  ['ppszTry', CNF],
  ['ppszSurvivors', CNF],
  ['ppszSolutions', CNF],
  ['ppszFrozen', CNF],
  ['ppszTree', CNF, { follow, variable: 'x', depth: 2, order: ['b', 'a', 'x', 'c', 'd'] }],
  ['ppszTree', CNF, { follow, variable: 'x', depth: 1, order: ['x', 'a', 'b', 'c', 'd'] }],
  ['ppszGuesses', CNF, { follow, samples: 5 }],
  ['ppszDerandomized', CNF, { algorithm: 'dppsz' }],
  ['ppszDerandomized', CNF, { algorithm: 'dppsz-general' }],
  ['ppszHalving', CNF],
  ['ppszTry', '(a | b) & (a | ~b)', { tau: 2, order: ['a', 'b'] }],
  ['ppszTry', '(a | b) & (a | ~b) & ~a', { tau: 2, order: ['a', 'b'] }],
  ['ppszRound', CNF, { step: 1 }],
  ['ppszRecurrence', '', { k: 3 }],
  ['tryExercise', CNF, { answers: ['?', 'f1', '*'] }],
  ['orderExercise', CNF, { answers: ['*'] }],
  ['orderExercise', CNF, { answers: ['0'] }],
];
