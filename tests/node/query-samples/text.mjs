// Calls of queries, as [query, text, options], for result-types.test.mjs.
export default [
  ['read', 'a & b'],
  ['read', 'x | X'],
  ['read', 'forall x: x ^ y'],
  ['decode', 'a'],
  ['generate', 'parity'],
  ['families', ''],
];
