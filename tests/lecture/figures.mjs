// lecture.md, and what each of its figures must be after any generator.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const lecturePath = join(import.meta.dirname, 'lecture.md');
export const lecture = readFileSync(lecturePath, 'utf8');

/** `count` is shown. `secret` is a count that must not be. */
export const FIGURES = [
  { formula: '(a \\/ b) /\\ (c \\/ d)', attributes: {}, count: 9 },
  {
    formula:
      '% "Quotes", `ticks`, </code></pre> &amp; <!-- stay as they are.\n\n\n' +
      "(a*b*c + --a*b')\n\n  * (c + d')",
    attributes: {
      view: 'tree',
      algorithm: 'santhanam',
      compact: '',
      caption: 'Stars: a*b*c, #SAT, 100% <b>text</b> & $x_1$',
    },
    count: 5,
  },
  {
    formula: 'param n = 3;\n\n\\bigvee_{i=1}^{n} x_{i}',
    attributes: {
      id: 'braces',
      params: 'n: 4',
      compact: '',
      caption: 'Braces and underscores: at least one of x_1, …, x_n',
    },
    count: 15,
  },
  {
    formula: 'c ---\np cnf 3 2\n\n-1 2 0\n1 -3 0',
    attributes: {
      view: 'ppsz',
      order: '3,1,2',
      bits: '011',
      step: 'last',
      compact: '',
      caption: 'A try on a file in DIMACS, with its dashes.',
    },
  },
  {
    formula: '(p ∨ q) ∧ (¬p ∨ r)',
    attributes: { view: 'tree', exercise: 'build', compact: '', caption: 'Be the algorithm.' },
    secret: 4,
  },
  {
    formula: '(u1 | u2 | u3) & (u4 | u5 | u6) & (u7 | u8 | u9)',
    attributes: { 'hide-answer': '', compact: '', caption: 'How many models?' },
    secret: 343,
  },
];
