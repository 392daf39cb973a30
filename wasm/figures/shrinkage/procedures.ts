// The counting algorithms as pseudocode, with the values of one step filled in.
import type { OutlineResult, TreeNode } from '../../types/index.ts';
import { type Label, math, numeral, shortened, variable } from '../scene/label.ts';
import { questionLabel } from './decision-tree.ts';
import { childrenAt, countAt, kindAt, questionAt } from './outline.ts';
import type { RunMoment, TreeRun } from './tree-run.ts';

export interface Procedure {
  name: string;
  /** The arguments, in their brackets. */
  given: Label;
  source: string;
  lines: { id: string; indent?: number; code: Label; value?: Label }[];
  current?: string;
}

const LONGEST_VALUE = 30;

/** Our own text only: **bold**, $italic$, _subscript and ^superscript. */
function typeset(text: string): Label {
  return text.split(/(\*\*.*?\*\*|\$.*?\$|[_^]\w)/).map((part): Label => {
    if (part.startsWith('**')) return { text: part.slice(2, -2), bold: true };
    if (part.startsWith('$')) return { text: part.slice(1, -1), italic: true };
    if (!/^[_^]/.test(part)) return part;
    return { text: part[1], script: part[0] === '_' ? 'sub' : 'sup', italic: /\D/.test(part[1]) };
  });
}

const CONSTANT = '**if** $F$ is a constant, **return** $F$ · 2^n';
const MOST_FREQUENT = '$x$ ← the most frequent variable of $F$';
const SIMPLIFY = 'Simplify($F$ with $x$ = $b$)';

const PROCEDURES = {
  santhanam: {
    name: 'EvalFormula',
    source: 'Santhanam, section III and Theorem 7',
    head: { constant: CONSTANT, choose: MOST_FREQUENT },
    child: SIMPLIFY,
  },
  cks: {
    name: 'Count',
    source: 'Chen, Kabanets and Saurabh, section 5',
    head: {
      constant: CONSTANT,
      table: '**if** $n$ ≤ $k$ and $F$ is small, **return** from the table',
      brute: '**if** $n$ ≤ $k$, **return** by brute force',
      choose: '$x$ ← the variable with the largest savings',
    },
    child: 'RestrictSimplify($F$) for $x$ = $b$',
  },
  unate: {
    name: 'Count',
    source: 'Chen, section 6 and appendix E',
    head: {
      constant: CONSTANT,
      table: '**if** $F$ is small, **return** from the table',
      choose: MOST_FREQUENT,
    },
    child: SIMPLIFY,
  },
  'finite-basis': {
    name: 'Count',
    source: 'Chen, Theorem 3 and Corollary 1',
    head: {
      constant: CONSTANT,
      continued: '**if** a case is under way, $x$ ← its next question',
      case1: '**case 1**, few linear nodes: $x$ ← each in turn',
      case2: '**case 2**, a frequent variable: $x$ ← that one',
      case3a: '**case 3(a)**, a small linear node: $x$ ← its variables',
      case3b: '**case 3(b)**, with a twin: $x$ ← all but one of them',
    },
    child: SIMPLIFY,
  },
  brute: {
    name: 'BruteForce',
    source: 'the baseline',
    head: { constant: '**if** $n$ = 0, **return** $F$', choose: '$x$ ← the next variable' },
    child: '$F$ with $x$ = $b$',
  },
} satisfies Record<OutlineResult['algorithm'], object>;

export function procedureOf(algorithm: OutlineResult['algorithm']): Procedure {
  const { name, source, head, child } = PROCEDURES[algorithm];
  const lines: [id: string, code: string, indent?: number][] = [
    ...Object.entries(head),
    ['each', '**for** $b$ = 0, 1'],
    ['simplify', `$F$_b ← ${child}`, 1],
    ['descend', `$c$_b ← ${name}($F$_b, $n$ − 1)`, 1],
    ['add', '**return** $c$_0 + $c$_1'],
  ];
  return {
    name,
    given: typeset('($F$, $n$)'),
    source,
    lines: lines.map(([id, code, indent]) => ({ id, indent, code: typeset(code) })),
  };
}

/** The call that a step belongs to: that of the parent while a child is made, entered or left. */
export function callOf({ phase, path, trail }: RunMoment): { path: string; node: number } {
  const below = phase === 'simplify' || phase === 'descend' || phase === 'return';
  return below ? { path: path.slice(0, -1), node: trail.at(-2)! } : { path, node: trail.at(-1)! };
}

/** `details` gives what the outline lacks. A value is left out for as long as it gives nothing. */
export function procedureAt(
  { outline }: TreeRun,
  moment: RunMoment,
  details: (path: string) => TreeNode | undefined,
): Procedure {
  const { phase } = moment;
  const call = callOf(moment);
  const kind = kindAt(outline, call.node);
  const values: Partial<Record<string, Label>> = {};
  const formulaAt = (path: string) => {
    const formula = details(path)?.formula;
    return formula === undefined ? '…' : math(shortened(formula, LONGEST_VALUE));
  };
  const indexed = (letter: string, index: number | string) => variable(`${letter}${index}`);

  let current: string | undefined;
  if (phase === 'leaf') {
    current = kind === 'brute' ? kind : kind === 'hit' || kind === 'miss' ? 'table' : 'constant';
    values[current] = numeral(countAt(outline, call.node));
  } else if (phase !== 'start') {
    const reason = details(call.path)?.reason;
    const asking =
      reason?.rule !== 'case' ? 'choose' : reason.continued ? 'continued' : `case${reason.case}`;
    values[asking] = questionLabel({ question: questionAt(outline, call.node) });
    current = phase === 'choose' ? asking : phase === 'return' ? 'descend' : phase;
  }
  if (call.node !== moment.node || phase === 'add') {
    const answer = phase === 'add' ? 1 : Number(moment.path.at(-1));
    const counts = childrenAt(outline, call.node)
      .slice(0, answer + Number(moment.finished))
      .map((done) => numeral(countAt(outline, done)));
    if (phase !== 'add') {
      values.each = [variable('b'), ` = ${answer}`];
      values.simplify = formulaAt(moment.path);
    }
    if (counts.length > 0)
      values.descend = counts.map((count, at) => [at ? ', ' : '', indexed('c', at), ' = ', count]);
    if (phase === 'add') values.add = numeral(countAt(outline, call.node));
  }

  const procedure = procedureOf(outline.algorithm);
  const free = outline.free - call.path.length;
  return {
    ...procedure,
    given: [typeset('($F$ = '), formulaAt(call.path), typeset(`, $n$ = ${free})`)],
    lines: procedure.lines.map((line) => ({ ...line, value: values[line.id] })),
    current,
  };
}
