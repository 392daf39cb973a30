// Modify and dPPSZ in a few lines, with the values of the present step.
import {
  clauseNumbers,
  type Label,
  type Moment,
  nameOf,
  type Procedure,
  variable,
} from '../../figures/index.ts';
import type { RoundTry } from '../../types/index.ts';
import { bold, say } from '../common/index.ts';

const MOST_LISTED = 10;
export const OUTCOMES = {
  solution: 'a solution',
  conflict: 'a conflict',
  'out-of-bits': 'no bits left',
};

const [F, i, n, x] = ['F', 'i', 'n', 'x'].map(variable);
const [FOR, IF, ELSE, FAIL, RETURN] = ['for', 'if', 'else', 'fail', 'return'].map(bold);

/** The line that a step is at, and what it comes to. */
function lineAt({ run, step }: Moment, name: Label | undefined): [id: string, value?: Label] {
  if (step === 0) return ['start'];
  const taken = run.steps.at(step - 1);
  if (taken) {
    const bit = String(Number(taken.value));
    return taken.forced
      ? ['forced', [bit, ', by ', clauseNumbers(taken.reason)]]
      : ['guessed', bit];
  }
  if (run.outcome === 'conflict') return ['conflict', name ?? 'an empty clause'];
  return run.outcome === 'solution' ? ['return', 'a solution'] : ['guessed', 'none left'];
}

/** While a student is `asked` for the step, only the loop's line is lit. */
export function modifyAt(moment: Moment, asked = false): Procedure {
  const { names, tau } = moment.run;
  const name = moment.current === undefined ? undefined : nameOf(names, moment.current);
  const [current, value] = asked ? ['loop', name] : lineAt(moment, name);
  return {
    name: 'Modify',
    given: say`(${F}, σ, β), τ = ${tau}`,
    source: 'after Liu, Algorithm 2',
    current,
    lines: [
      { id: 'start', code: 'start with no variable set' },
      { id: 'loop', code: say`${FOR} each ${x} in the order σ`, value: name },
      { id: 'conflict', indent: 1, code: say`${IF} both values are τ-implied, ${FAIL}` },
      { id: 'forced', indent: 1, code: say`${IF} one is, set ${x} to it` },
      { id: 'guessed', indent: 1, code: say`${ELSE} set ${x} to the next bit of β` },
      { id: 'return', code: say`${RETURN} the assignment` },
    ].map((line) => (line.id === current ? { ...line, value } : line)),
  };
}

export function dppszAt({ allBits, order, names, outcome, last }: RoundTry): Procedure {
  const listed = order.slice(0, MOST_LISTED).map((number) => [nameOf(names, number), ' ']);
  const sigma = say`${listed}${order.length > MOST_LISTED && '…'}`;
  return {
    name: 'dPPSZ',
    given: say`(${F}, Σ)`,
    source: 'after Liu, Algorithm 3',
    current: outcome === 'solution' ? 'solved' : last ? 'refuted' : 'modify',
    lines: [
      { id: 'round', code: say`${FOR} ${i} = 0, 1, …, ${n}`, value: String(allBits.length) },
      { id: 'order', indent: 1, code: say`${FOR} each order σ in Σ`, value: sigma },
      { id: 'bits', indent: 2, code: say`${FOR} each β of ${i} bits`, value: allBits || 'empty' },
      { id: 'modify', indent: 3, code: say`run Modify(${F}, σ, β)`, value: OUTCOMES[outcome] },
      { id: 'solved', indent: 3, code: say`${IF} it finds a solution, ${RETURN} it` },
      { id: 'refuted', indent: 2, code: say`${IF} every β met a conflict, ${RETURN} unsat` },
    ],
  };
}
