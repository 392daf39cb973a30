const MUX = '(x & y) | (~x & z)';

export default [
  ['measure', MUX],
  ['profile', MUX],
  ['simplify', MUX, { set: [1], step: 0 }],
  ['simplify', MUX, { set: [1], step: 1 }],
  ['simplify', 'maj(a, b, c) ^ d', { step: 0 }],
];
