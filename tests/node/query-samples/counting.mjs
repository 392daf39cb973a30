export default [
  ['models', 'a | b'],
  ['sample', 'a | b'],
  ['marginals', 'a | b'],
  ['truthTable', 'a | b'],
];
