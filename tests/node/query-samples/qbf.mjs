const GAME = 'forall x exists y: x <-> y';

export default [
  ['gameTree', GAME],
  ['gameSketch', GAME],
  ['gameRun', GAME],
  ['winExercise', GAME, { answers: ['exists', '?'] }],
  ['play', GAME],
  ['play', GAME, { side: 'forall', moves: '1' }],
];
