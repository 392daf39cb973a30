// The views' keys and values, and places in which each key makes a difference.
import { ADDER } from './calls.mjs';

const PAPERS = ['santhanam', 'cks', 'unate', 'finite-basis'];

export const CHOICES = {
  count: { algorithm: ['auto', 'brute', ...PAPERS], limit: ['2', '10', '60'] },
  tree: {
    panel: ['explore', 'run', 'cube'],
    exercise: ['build', 'goal', 'true', 'false', '0', '1', 'exercise'],
    algorithm: ['auto', 'brute', ...PAPERS],
    compare: ['none', 'brute', ...PAPERS],
    notes: ['count', 'size', 'formula', 'none'],
  },
  simplify: { panel: ['rules', 'savings'], algorithm: ['auto', ...PAPERS], exercise: ['rules'] },
  shrinkage: {
    panel: ['branches', 'concentration', 'growth', 'parity'],
    against: ['parity', 'inner-product', 'generalized-andreev'],
    algorithm: ['auto', 'random', ...PAPERS],
    compare: ['none', 'random', ...PAPERS],
    algorithms: ['none', ...PAPERS],
    measure: ['size', 'weight'],
    family:
      'demorgan threshold xor table parity xor-chain majority tribes andreev inner-product own'.split(
        ' ',
      ),
  },
  ppsz: {
    panel: ['try', 'frozen', 'many', 'derandomized', 'rounds', 'lambda'],
    exercise: ['try', 'order'],
    algorithm: ['dppsz', 'dppsz-general'],
    step: ['0', 'last'],
  },
  qbf: {
    algorithm: ['auto', 'bottleneck', 'brute'],
    panel: ['tree', 'subproblems', 'play', 'run', 'structured'],
    exercise: ['win'],
    side: ['exists', 'forall'],
    hints: ['off', 'on'],
    open: ['root'],
  },
};

const FORMULA = '((a & b) | (~c & d)) & ((~a | e) & (c | ~f) | (b & g)) & (d | ~e | (f & ~g) | h)';
const CLAUSES =
  '(a | b | c) & (~a | b | d) & (a | ~c | e) & (~b | ~d | e) & (~a | ~b | ~e) & (c | d | ~e)';
const FROZEN = '(x | ~a | ~b) & (a | ~c) & (b | ~c | ~d) & c & d & (e | f)';
const GAME = 'exists x forall y exists z forall u exists v: (~x | y) & (y <-> z) & (u <-> v)';
const MUX = '(x ∧ y) ∨ (¬x ∧ z)';
const FAMILY = 'param n = 3;\nparam m = 1;\nand(i in 1..n: x_i | !x_{i+m})';
const NOTATION = '% A "sum" of products, <b>with</b> {{ braces }} &amp; `ticks`\n\nF = A\'B + AB\'';

const place = (view, text, fields) => ({
  view,
  text,
  state: Object.fromEntries(fields.split(/ (?=[a-z-]+=)/).map((field) => field.split(/=(.*)/, 2))),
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
  place('count', FAMILY, 'params=n=4,m=2 sequence=m=1..3'),
  place('count', ADDER.trim(), 'output=carry'),
  place('count', NOTATION, 'caption=Is <b>A & B</b> "100%" ⊕?'),
  place('count', FORMULA, 'assume=a,-c model=7'),
  place('count', FORMULA, 'draw=3'),
  place('tree', MUX, 'panel=run step=3'),
  place('tree', FORMULA, 'panel=cube step=4'),
  place('tree', FORMULA, 'panel=cube zoom=10 compare=cks compare-zoom=1'),
  place('tree', MUX, 'exercise=build answers=x,y'),
  place('tree', FORMULA.slice(0, 20), 'exercise=goal answers=and(a%2C b),?'),
  place('simplify', '(x | y) & (~x | z) & (x | w | ~y)', 'set=-x step=1'),
  place('simplify', MUX, 'exercise=rules answers=done,!'),
  place('shrinkage', FORMULA, 'panel=concentration k=3 samples=9'),
  place('shrinkage', FORMULA, 'panel=parity against=inner-product'),
  place('shrinkage', 'param n = 3;\nparam m = 1;\nx_n | x_m', 'panel=growth over=m'),
  place('ppsz', CLAUSES, 'seed=2 step=3'),
  place('ppsz', CLAUSES, 'panel=rounds tau=1 step=1'),
  place('ppsz', CLAUSES, 'panel=lambda k=5 depth=7'),
  place('ppsz', CLAUSES, 'exercise=try answers=g0,g1'),
  place('ppsz', FROZEN, 'exercise=order goal=4 answers=1'),
  place('qbf', GAME, 'panel=run step=4'),
  place('qbf', GAME, 'panel=structured'),
  place('qbf', GAME, 'exercise=win answers=forall,exists'),
];
