const GAME = 'forall x exists y: x <-> y';

export default [
  ['gameTree', GAME],
  ['play', GAME],
  ['play', GAME, { side: 'forall', moves: '1' }],
];
