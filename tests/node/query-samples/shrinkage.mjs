const MUX = '(x & y) | (~x & z)';

export default [
  ['measure', MUX],
  ['profile', MUX],
  ['concentration', MUX],
  ['agreement', MUX],
  ['simplify', MUX, { set: [1], step: 0 }],
  ['simplify', MUX, { set: [1], step: 1 }],
  ['simplify', 'maj(a, b, c) ^ d', { step: 0 }],
  ['simplify', MUX, { algorithm: 'cks', set: [1] }],
  ['outline', MUX],
  ['outline', MUX, { algorithm: 'cks' }],
  ['outline', MUX, { algorithm: 'unate' }],
  ...['w', 'y', 'x', '?'].map((move) => ['treeExercise', MUX, { answers: [move] }]),
  ['treeExercise', MUX, { answers: ['*'] }],
  ...['0:x', 'x', 'done', '?', '*'].map((move) => ['rulesExercise', MUX, { answers: [move] }]),
  ['rulesExercise', 'maj(a, b, 1)', { algorithm: 'unate', answers: ['0:2(a)'] }],
  ['rulesExercise', 'gate[e8](a, b, c) & 1', { answers: ['0:2(a)'] }],
  ['treeExercise', 'x', { answers: ['x', 'none'] }],
  ...['x &', 'x', 'x & y', '?', '*'].map((move) => ['goalExercise', MUX, { answers: [move] }]),
];
