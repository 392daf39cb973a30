// The views' keys and values, and places in which each key makes a difference.
const PAPERS = ['santhanam', 'cks', 'unate', 'finite-basis'];

export const CHOICES = {
  count: { algorithm: ['auto', 'brute', ...PAPERS], limit: ['2', '10', '60'] },
  tree: {
    algorithm: ['auto', 'brute', ...PAPERS],
    compare: ['none', 'brute', ...PAPERS],
    notes: ['count', 'size', 'formula', 'none'],
  },
  simplify: { panel: ['rules', 'savings'], algorithm: ['auto', ...PAPERS] },
  shrinkage: {
    panel: ['branches', 'growth', 'parity'],
    algorithm: ['auto', 'random', ...PAPERS],
    compare: ['none', 'random', ...PAPERS],
    algorithms: ['none', ...PAPERS],
    measure: ['size', 'weight'],
    family: 'demorgan threshold xor table parity xor-chain majority tribes andreev'.split(' '),
  },
  ppsz: {
    panel: ['try', 'frozen', 'many', 'derandomized'],
    algorithm: ['dppsz', 'dppsz-general'],
    step: ['0', 'last'],
  },
  qbf: {
    algorithm: ['auto', 'bottleneck', 'brute'],
    panel: ['tree', 'subproblems', 'play'],
    side: ['exists', 'forall'],
    hints: ['on'],
    open: ['root'],
  },
};

const FORMULA = '((a & b) | (~c & d)) & ((~a | e) & (c | ~f) | (b & g)) & (d | ~e | (f & ~g) | h)';
const CLAUSES =
  '(a | b | c) & (~a | b | d) & (a | ~c | e) & (~b | ~d | e) & (~a | ~b | ~e) & (c | d | ~e)';
const FROZEN = '(x | ~a | ~b) & (a | ~c) & (b | ~c | ~d) & c & d & (e | f)';
const GAME = 'exists x forall y exists z forall u exists v: (~x | y) & (y <-> z) & (u <-> v)';

const place = (view, text, fields) => ({
  view,
  text,
  state: Object.fromEntries(fields.split(' ').map((field) => field.split('='))),
});

export const PLACES = [
  place('count', FORMULA, 'algorithm=cks k=4 limit=10'),
  place('tree', FORMULA, 'algorithm=cks k=6 notes=size'),
  place('tree', FORMULA, 'depth=2 node=10 open=111 closed=0'),
  place('tree', FORMULA, 'compare=unate small=9 compare-node=10 compare-closed=0'),
  place('tree', FORMULA, 'compare=brute compare-open=1111'),
  place('simplify', '(x | y) & (~x | z) & (x | w | ~y)', 'algorithm=cks set=x,-y step=2'),
  place('simplify', '(x & y) | (~x & z)', 'panel=savings'),
  place('shrinkage', FORMULA, 'algorithm=cks compare=unate,random measure=weight samples=9 seed=5'),
  place('shrinkage', FORMULA, 'panel=parity algorithm=cks'),
  place('shrinkage', 'a', 'panel=growth family=xor density=1 seed=4 algorithms=santhanam'),
  place('ppsz', CLAUSES, 'tau=1 order=3,1,5,2,4 bits=10110 step=2'),
  place('ppsz', CLAUSES, 'seed=6 follow=10110 step=last'),
  place('ppsz', FROZEN, 'panel=frozen variable=x depth=1'),
  place('ppsz', CLAUSES, 'panel=many samples=40'),
  place('ppsz', CLAUSES, 'panel=derandomized algorithm=dppsz-general independence=3'),
  place('qbf', GAME, 'algorithm=brute open=0,10 node=0'),
  place('qbf', GAME, 'panel=subproblems'),
  place('qbf', GAME, 'panel=play side=forall moves=1 hints=on'),
];
