// The calls of functions and commands that the recordings hold.
import { gzipSync } from 'node:zlib';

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

const FAMILY = 'param n = 3;\nparam m = n + 1;\nand(i in 1..n: x_i | !x_{i+1}) & (x_1 | x_m)';
const FREE = 'forall x exists y: (y <-> x) & (a | x | b) & (c -> y | a)';
// Its reasons have several clauses, so their proofs have resolvents.
const DEEP = 'p cnf 4 6\n2 3 4 0\n2 3 -4 0\n2 -3 1 0\n-2 3 4 0\n-2 -3 -4 0\n-1 -2 4 0\n';
const NAMED = 'c 1 rain\nc 2 wet\nc 3 snow\np cnf 3 2\n-1 2 0\nx1 3 0\n';
export const ADDER =
  'aag 9 3 0 2 6\n2\n4\n6\n12\n19\n8 2 4\n10 3 5\n12 9 11\n14 12 6\n16 9 15\n18 16 16\n' +
  'i0 a\ni1 b\ni2 cin\no0 half\no1 carry\n';
const BENCH =
  'INPUT(b)\nINPUT(a)\nINPUT(c[0])\nINPUT(idle)\nOUTPUT(y)\nOUTPUT(z)\nOUTPUT(1)\n' +
  'y = NAND(a, w)\nw = XNOR(a, b, one)\nz = LUT 0xd8 (a, b, c[0])\none = vdd\nzero = gnd\n' +
  '1 = OR(p, q, zero)\np = NOR(a, b)\nq = AND(r, s)\nr = NOT(c[0])\ns = BUFF(t)\nt = XOR(a, b)\n';
const bytes = (data) => ({ base64: Buffer.from(data).toString('base64') });
const FILES = [
  'p dnf 3 2\n1 2 0\n-1 3 0\n',
  'p pcnf 3 2\nvp 1 3 0\n1 2 0\n-1 -2 3 0\n',
  'p wcnf 2 1\nw 1 0.4 0\nw -1 0.6 0\nw 2 3 0\n1 2 0\n',
  'p cnf 2 1\nc weights 0.2 0.8 1/2 1e0\n1 2 0\n',
  'p cnf 2 1\nc MUST MULTIPLY BY 2**3\n1 -2 0\n',
  'p cnf 2 1\nc MUST MULTIPLY BY 6 0\n1 -2 0\n',
  'c t pmc\np cnf 3 1\nc ind 1 2 0\n1 2 3 0\n',
  'p cnf 3 2\na 2 0\n1 2 0\n-2 3 1 0\n',
  '#QCIR-G14\nfree(f, g)\nforall(z)\noutput(t)\nt = or(e, g)\ne = exists(x; b)\nb = and(x, c)\nc = ite(z, x, f)\n',
  'aag 3 2 0 0 1 1 1\n2\n4\n7\n2\n6 2 4\n',
  bytes('aig 4 2 0 1 2\n9\n\x02\x02\x01\x04i0 x\no0 y\n'),
  bytes(gzipSync(NAMED)),
  bytes(Buffer.from('\ufeffa ∨ ¬b\r\n', 'utf16le')),
];
const READERS = 'count models marginals analyze tree trace chance convert'.split(' ');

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
  ['tree', 'p cnf 30 0', { algorithm: 'brute', depth: 20 }],
  ...[MUX, CNF, UNSAT, NAMED, PROJECTED, weighted('0.3'), FREE, '1'].flatMap((input) => [
    ['models', input],
    ['marginals', input],
  ]),
  ['models', DE_MORGAN, { offset: 5, limit: 3 }],
  ['models', MUX, { offset: 4 }],
  ['models', 'p cnf 70 1\n1 -70 0\n', { offset: '590295810358705651712', limit: 1 }],
  ['models', MUX, { offset: -1 }],
  ['marginals', weighted('-1/2', 'c p show 1 0\n')],
  ['sample', UNIQUE],
  ['sample', 'a & ~b', { samples: 3, seed: 9 }],
  ['sample', weighted('0'), { samples: 4 }],
  ['sample', 'c t pmc\np cnf 3 1\nc p show 2 0\n-2 0\n', { samples: 2 }],
  ['sample', UNSAT],
  ['sample', weighted('-2')],
  ...[GAME, FREE].map((input) => ['count', input]),
  ['trace', DEEP, { tau: 3, order: [1, 2, 3, 4], bits: '00' }],
  ['trace', DEEP, { tau: 4, order: [1, 4, 3, 2], bits: '11' }],
  ...READERS.map((name) => [name, FAMILY, { params: { n: 2 } }]),
  ['count', FAMILY],
  ['count', FAMILY, { params: { n: 5, m: 2 } }],
  ['count', FAMILY, { params: { k: 1 } }],
  ['sample', 'param n = 1; and(i in 1..n: x_i)', { params: { n: 3 } }],
  ['solve', 'param n = 1; and(i in 1..n: x_i)', { params: { n: 3 } }],
  ['shrinkage', FAMILY, { params: { n: 2 }, samples: 3 }],
  ['link', FAMILY, { params: { n: 8, m: 2 }, sequence: 'n=1..4', caption: 'A & B, 100%' }],
  ...[
    '∀x_1 ∃y_1 … ∀x_n ∃y_n. and(i in 1..n: x_i <-> y_i)',
    '∃x_1 ∀x_2 … ∃x_n: x_1 & (x_2 | x_n)',
    '\\forall x_1 \\dots x_n \\, \\exists y \\, (y \\oplus x_1 \\oplus x_n)',
  ].flatMap((text) => [
    ['qbf', `param n = 1; ${text}`, { algorithm: 'bottleneck', params: { n: 3 } }],
    ['convert', `param n = 3; ${text}`],
  ]),
  ...READERS.map((name) => [name, ADDER, { output: 'carry' }]),
  ...[1, 2, '2', 'sum', 3].map((output) => ['marginals', ADDER, { output }]),
  ...[undefined, 'z', '1', 1].map((output) => ['marginals', BENCH, { output }]),
  ['link', ADDER, { output: 'carry' }],
  ...FILES.flatMap((input) => [
    ['count', input],
    ['marginals', input],
  ]),
  ['convert', FREE, { to: 'qdimacs' }],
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
  'inner-product': { n: 5 },
  'generalized-andreev': { n: 9 },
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
  command('json', 'models --json --offset 1 --limit 2 --param n=2 --param m=1', FAMILY),
  command('json', 'sample --json --samples 2 --seed 5', UNIQUE),
  command('json', 'marginals --json --output carry', ADDER),
  ...[MUX, PROJECTED].map((input) => command('lines', 'models', input)),
  ...['a & ~b', UNIQUE].map((input) => command('lines', 'sample --samples 2', input)),
  ...[MUX, weighted('0.3')].map((input) => command('lines', 'marginals', input)),
  command('lines', 'count --output 2', BENCH),
  command('lines', 'link --param n=4 --view tree --exercise goal --caption Try', FAMILY),
  command('none', 'count --param k=1', FAMILY),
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
