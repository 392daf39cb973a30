// Calls of queries, as [query, text, options], for result-types.test.mjs.
export default [
  ['read', 'a & b'],
  ['read', 'x | X'],
  ['read', 'forall x: x ^ y'],
  ['read', 'param n = 2; x_n', { params: { n: 3 } }],
  ['decode', 'a'],
  ['generate', 'parity'],
  ['families', ''],
];
