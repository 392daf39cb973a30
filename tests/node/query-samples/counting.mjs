export default [
  ['model', 'a & ~b'],
  ['model', 'a & ~a'],
  ['truthTable', 'a | b'],
];
