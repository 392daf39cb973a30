export default [
  ['model', 'a & ~b'],
  ['model', 'a & ~a'],
  ['models', 'a | b'],
  ['sample', 'a | b'],
  ['marginals', 'a | b'],
  ['truthTable', 'a | b'],
];
