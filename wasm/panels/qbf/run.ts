// The bottleneck search, line by line.
import { run } from '../../engine/index.ts';
import {
  type GameRun,
  gameRunFrames,
  gameRunOf,
  gameRunScene,
  gameStepSentence,
  idOfPath,
  type Label,
  parentIn,
  type Procedure,
  QUANTIFIER,
  shortened,
  variable,
} from '../../figures/index.ts';
import { formatCount, formatShare } from '../../numbers/index.ts';
import { bold, formula, name, type Panel, say, slideSteps, term } from '../common/index.ts';
import { unfit } from './shared.ts';
import { qbfTerms } from './terms.ts';

const LEVELS = 4;
const LONGEST_FORMULA = 32;

const [F, x, v] = ['F', 'x', 'v'].map(variable);
const [IF, RETURN] = ['if', 'return'].map(bold);

function solveAt(played: GameRun, step: number): Procedure {
  const { kind, node } = played.steps[step];
  // A descent is a line of the parent's call.
  const parent = kind === 'enter' ? parentIn(played, node) : undefined;
  const { formula: given, turn } = parent ?? node;
  const current = parent ? `try${node.path.at(-1)}` : kind === 'early' ? 'return' : kind;
  const brief = (text: string) => formula(shortened(text, LONGEST_FORMULA));
  const line = (id: string, code: Label) => ({
    id,
    code,
    value: id !== current ? undefined : parent ? brief(node.formula) : String(node.value),
  });
  const chosen = turn && current !== 'enter' && current !== 'hit';
  return {
    name: 'Solve',
    given: say`(${F}), ${F} = ${brief(given)}`,
    source: 'after Santhanam, section IV',
    current,
    lines: [
      line('leaf', say`${IF} ${F} is constant, ${RETURN} it`),
      line('hit', say`${IF} the table has ${F}, ${RETURN} its value`),
      {
        id: 'choose',
        code: say`${x} ← the prefix’s first variable in ${F}`,
        value: chosen ? [QUANTIFIER[turn.player], name(turn.name)] : undefined,
      },
      line('try0', say`${v} ← Solve(${F} with ${x} = 0)`),
      line('try1', say`${IF} ${x}’s player lost, ${v} ← Solve(${F} with ${x} = 1)`),
      line('return', say`store ${v} in the table, and ${RETURN} it`),
    ],
  };
}

const lastOf = ({ steps }: GameRun) => steps.length - 1;

export const searchRun: Panel<object, GameRun> = {
  unfit,
  settings: () => ({}),
  load: async (text, _settings, control) => gameRunOf((await run('gameRun', text, control)).nodes),
  steps: {
    last: lastOf,
    pace: () => ({ milliseconds: 900 }),
    slides: (played, _subject, step) =>
      gameRunFrames(played, slideSteps({ step, last: lastOf(played) })),
  },
  sight(played, _subject, step) {
    const { node, settled, stored } = played.steps[step];
    const scene = (width: number) => gameRunScene(played, step, LEVELS, width);
    return {
      sentence: gameStepSentence(played, step),
      pictures: [{ name: 'game-run', scene, selected: idOfPath(node.path) }],
      facts: [
        ['assignments settled', formatShare(settled, played.whole)],
        ['depth', formatCount(node.path.length)],
        [term(qbfTerms.subproblem, 'subproblems in the table'), formatCount(stored)],
      ],
      procedure: solveAt(played, step),
    };
  },
};
