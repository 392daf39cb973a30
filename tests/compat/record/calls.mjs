// The calls of functions and commands that a recording holds.
const MUX = '(x & y) | (~x & z)';
const DE_MORGAN =
  '((a & b) | (~c & d)) & ((~a | e) & (c | ~f) | (b & g)) & (d | ~e | (f & ~g) | h)';
const UNATE = 'maj(a, b, maj(c, ~d, e)) & (maj(a, ~c, f) | d)';
const XOR = '((a ^ b ^ c ^ d) & (c ^ e ^ f)) | (a & g & ~e)';
const CNF = 'p cnf 5 7\n1 2 3 0\n-1 2 4 0\n1 -3 5 0\n-2 -4 5 0\n-1 -2 -5 0\n3 4 -5 0\n-3 -4 1 0\n';
const UNIQUE = 'p cnf 3 4\n1 2 0\n-1 2 0\n-2 3 0\n-1 -3 0\n';
const UNSAT = 'p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n';
const WIDE = Array.from({ length: 7 }, (_, at) => `(x${2 * at} | x${2 * at + 1})`).join(' & ');
const PROJECTED = 'c t pmc\np cnf 3 2\nc p show 1 2 0\n1 2 0\n-1 -2 3 0\n';
const weighted = (weight, more = '') =>
  `p cnf 2 1\n${more}c p weight 1 ${weight} 0\nc p weight -1 0.7 0\n1 2 0\n`;
const GAME = 'exists x forall y exists z: (~x | y) & (y <-> z)';
const LOST = 'forall x exists y forall z: (x ^ y) & (y | z)';
const QDIMACS = 'p cnf 2 2\ne 1 0\na 2 0\n-1 2 0\n-1 -2 0\n';
const QCIR = '#QCIR-G14\nforall(a)\nexists(b)\noutput(g)\ng = xor(a, b)\n';

const each = (name, inputs, algorithms, options) =>
  inputs.flatMap((input) =>
    algorithms.map((algorithm) => [name, input, { algorithm, ...options }]),
  );
const PAPERS = ['santhanam', 'cks', 'unate', 'finite-basis'];

export const FUNCTION_CALLS = [
  ...each('count', [DE_MORGAN, UNATE, XOR, CNF], ['auto', 'brute', ...PAPERS]),
  ['count', DE_MORGAN, { algorithm: 'cks', k: 4 }],
  ['count', UNATE, { algorithm: 'unate', small: 3 }],
  ['count', WIDE, { algorithm: 'cks' }],
  ...[
    PROJECTED,
    weighted('0.3'),
    weighted('-1/2', 'c p show 1 0\n'),
    'p cnf 100 0',
    'p cnf 2 5\n1 2 0\n',
  ].map((input) => ['count', input]),
  ...[MUX, DE_MORGAN, UNATE, XOR, 'a & (b | c)', 'a', 'a & ~a'].map((input) => ['analyze', input]),
  ['analyze', MUX, { symbols: true }],
  ...each('tree', [DE_MORGAN], ['auto', 'brute', ...PAPERS], { depth: 2 }),
  ...each('tree', [UNATE, XOR], ['auto'], { depth: 3 }),
  ['tree', MUX],
  ['tree', DE_MORGAN, { algorithm: 'cks', k: 6, symbols: true }],
  ['tree', UNATE, { algorithm: 'unate', small: 4, path: '1', depth: 1, open: ['10'] }],
  ...each('shrinkage', [DE_MORGAN], ['auto', 'random', ...PAPERS], { samples: 9, seed: 5 }),
  ['shrinkage', UNATE],
  ...each('solve', [UNIQUE, UNSAT, 'a & ~b'], ['auto']),
  ...each('solve', [CNF, UNSAT], ['ppsz', 'dppsz', 'dppsz-general']),
  ['solve', CNF, { algorithm: 'ppsz', tau: 1, seed: 7, tries: 50 }],
  ['solve', MUX, { algorithm: 'dppsz', tau: 1, independence: 3 }],
  ['trace', CNF],
  ['trace', CNF, { tau: 1, seed: 4 }],
  ['trace', CNF, { tau: 2, order: [3, 'x1', 5, 2, 4], bits: '10110' }],
  ['trace', CNF, { tau: 1, bits: '1' }],
  ['trace', UNSAT, { tau: 1 }],
  ['trace', 'p cnf 1 1\n0\n'],
  ['chance', CNF, { tau: 1 }],
  ['chance', `${WIDE} & (x0 | ~x2 | x4) & (~x0 | ~x4)`, { tau: 1, samples: 300, seed: 3 }],
  ...each('qbf', [GAME, LOST, QDIMACS, QCIR], ['auto', 'brute', 'bottleneck']),
  ...['formula', 'dimacs', 'latex'].flatMap((to) =>
    [MUX, XOR, CNF].map((input) => ['convert', input, { to }]),
  ),
  ['convert', GAME, { to: 'qdimacs' }],
  ['convert', QCIR],
  ['link', MUX],
  [
    'link',
    MUX,
    { base: 'https://example.org/p/', view: 'tree', algorithm: 'cks', open: ['01', '1'] },
  ],
  ['count', 'a &\n& b'],
  ['count', MUX, { algorithm: 'fast' }],
  ['count', MUX, { algoritm: 'cks' }],
  ['count', GAME],
  ['tree', 'p cnf 30 0', { algorithm: 'brute', depth: 20 }],
];

/** For each family, besides its defaults. */
export const GENERATOR_OPTIONS = {
  demorgan: { n: 7, size: 19, seed: 3 },
  parity: { n: 5 },
  majority: { n: 5 },
  tribes: { n: 6, k: 2 },
  andreev: { n: 8 },
  xor: { n: 7, size: 19, seed: 3 },
  'xor-chain': { n: 5 },
  threshold: { n: 7, size: 19, k: 3, seed: 3 },
  table: { n: 7, size: 19, k: 3, seed: 3 },
  kcnf: { n: 7, size: 19, k: 4, seed: 3 },
  planted: { n: 7, size: 19, k: 4, seed: 3 },
  pigeonhole: { n: 2 },
  'bounded-qbf': { n: 7, k: 2, seed: 3 },
  'equality-chain': { n: 3 },
  'take-away': { n: 5 },
};

/** `output` says how it is compared: as `json`, as `lines`, by a `mark` of its format, or not at all. */
const command = (output, line, input, more) => ({ args: line.split(' '), input, output, ...more });
const figure = (line, input, mark) => command('mark', line, input, { mark });

export const COMMAND_CALLS = [
  command('json', 'count --json --algorithm cks --k 4 --small 2 --timeout 100', DE_MORGAN),
  command('json', 'analyze --json --symbols -e a&(b|c)'),
  command(
    'json',
    'tree - --to json --algorithm=unate --k 1 --small 4 --path 1 --depth 1 --open 10,11 --symbols',
    UNATE,
  ),
  command('json', 'shrinkage --to json --algorithm random --samples 3 --seed 2', MUX),
  command(
    'json',
    'solve --json --algorithm dppsz --tau 1 --independence 2 --tries 5 --seed 2',
    CNF,
  ),
  command('json', 'trace --to json --tau 1 --order 3,1,x2 --bits 110 --seed 2', UNIQUE),
  command('json', 'chance --json --tau 1 --samples 20 --seed 2', WIDE),
  command('json', 'qbf --to json --algorithm bottleneck', LOST),
  command('json', 'site out --force --json', '', { only: ['warnings'] }),
  command('json', 'count --json -e a&'),
  command('lines', 'count', MUX),
  ...[CNF, UNSAT, PROJECTED, weighted('0.3'), weighted('-2')].map((input) =>
    command('lines', 'count', input),
  ),
  ...['a & ~b', 'a & ~a', UNIQUE, UNSAT].map((input) => command('lines', 'solve', input)),
  command('lines', 'solve --algorithm ppsz --tries 3', UNSAT),
  ...[GAME, LOST, QDIMACS].map((input) => command('lines', 'qbf', input)),
  command('lines', 'convert --to dimacs', MUX),
  command('lines', 'generate kcnf --n 4 --size 3 --k 2 --seed 9'),
  command('lines', 'link --base https://example.org/ --view ppsz --step 2 -e a|b'),
  figure('tree --to svg', MUX, '<svg'),
  figure('tree --to tikz', MUX, '\\begin{tikzpicture}'),
  figure('tree --to dot', MUX, 'digraph'),
  figure('shrinkage --to svg', MUX, '<svg'),
  figure('shrinkage --to tikz', MUX, '\\begin{tikzpicture}'),
  figure('trace --to svg --step 1', CNF, '<svg'),
  figure('trace --to tikz', CNF, '\\begin{tikzpicture}'),
  figure('trace --to latex', CNF, 'tabular}'),
  figure('trace --to slides', CNF, '\\begin{frame}'),
  figure('qbf --to svg --algorithm brute', GAME, '<svg'),
  figure('qbf --to tikz', GAME, '\\begin{tikzpicture}'),
  figure('qbf --to dot', GAME, 'digraph'),
  figure('serve --port 0 --json --help', '', '--port'),
  figure('--version', '', 'perebor '),
  command('none', 'count missing.cnf'),
  command('none', 'count --tau 2', MUX),
  command(
    'none',
    'count --algorithm brute --timeout 0.01',
    Array.from({ length: 60 }, (_, at) => `x${at}`).join(' ^ '),
  ),
  command('json', 'count --json', MUX, { broken: true }),
];
