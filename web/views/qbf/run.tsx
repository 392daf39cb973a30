// The panel that plays the bottleneck search line by line.
import { useCallback, useMemo } from 'preact/hooks';

import {
  type GameRun,
  gameRunFrames,
  gameRunOf,
  gameRunScene,
  gameStepOver,
  gameStepSentence,
  idOfPath,
  nextGameStep,
  parentIn,
  pathOfId,
  plainText,
  QUANTIFIER,
  shortened,
  toSlides,
} from '../../../wasm/figures/index.ts';
import { formatCount, formatShare } from '../../../wasm/numbers/index.ts';
import { integerOf } from '../../../wasm/panels/index.ts';
import type { GameNode } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Pseudocode } from '../../teach/index.ts';
import {
  Aside,
  Facts,
  Formula,
  Name,
  Notice,
  Outcome,
  Prose,
  Report,
  Term,
  useQuery,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { RunControls } from '../shared/run-controls.tsx';
import { qbfTerms } from './terms.ts';

const LEVELS = 4;
// As the denominator of a share, about as fine as a number can be.
const FINE = 2 ** 1000;
const HEIGHT = 330;
const LONGEST_FORMULA = 32;

function SearchCode({ run, step }: { run: GameRun; step: number }) {
  const { kind, node } = run.steps[step];
  // A descent is a line of the parent's call.
  const parent = kind === 'enter' ? parentIn(run, node) : undefined;
  const { formula, turn } = parent ?? node;
  const current = parent ? `try${node.path.at(-1)}` : kind;
  const brief = (text: string) => <Formula>{shortened(text, LONGEST_FORMULA)}</Formula>;
  const valueAt = (id: string) =>
    current === id && (parent ? brief(node.formula) : String(node.value));
  const [F, x, v] = ['F', 'x', 'v'].map((name) => <var key={name}>{name}</var>);
  const chosen = turn && !['enter', 'hit'].includes(current);
  return (
    <Pseudocode
      title={
        <>
          Solve({F}), {F} = {brief(formula)}
        </>
      }
      source="after Santhanam, section IV"
      current={current}
      lines={[
        {
          id: 'leaf',
          code: (
            <>
              <b>if</b> {F} is constant, <b>return</b> it
            </>
          ),
          value: valueAt('leaf'),
        },
        {
          id: 'hit',
          code: (
            <>
              <b>if</b> the table has {F}, <b>return</b> its value
            </>
          ),
          value: valueAt('hit'),
        },
        {
          id: 'choose',
          code: (
            <>
              {x} ← the prefix’s first variable in {F}
            </>
          ),
          value: chosen && (
            <>
              {QUANTIFIER[turn.player]}
              <Name>{turn.name}</Name>
            </>
          ),
        },
        {
          id: 'try0',
          code: (
            <>
              {v} ← Solve({F} with {x} = 0)
            </>
          ),
          value: valueAt('try0'),
        },
        {
          id: 'try1',
          code: (
            <>
              <b>if</b> {x}’s player lost, {v} ← Solve({F} with {x} = 1)
            </>
          ),
          value: valueAt('try1'),
        },
        {
          id: kind === 'early' ? kind : 'return',
          code: (
            <>
              store {v} in the table, and <b>return</b> it
            </>
          ),
          value: valueAt('early') || valueAt('return'),
        },
      ]}
    />
  );
}

function Played({ nodes, state, setState }: ViewProps & { nodes: GameNode[] }) {
  const run = useMemo(() => gameRunOf(nodes), [nodes]);
  const variables = useMemo(
    () => [...new Set(nodes.flatMap(({ turn }) => turn?.name ?? []))],
    [nodes],
  );
  const last = run.steps.length - 1;
  const step = integerOf(state.step, 0, last) ?? 0;
  const onStep = useCallback(
    (to: number) => setState({ step: to > 0 ? String(to) : undefined }),
    [setState],
  );
  const scene = useCallback((width: number) => gameRunScene(run, step, LEVELS, width), [run, step]);
  const { node, settled, stored } = run.steps[step];
  const sentence = gameStepSentence(run, step);
  const slides = () => toSlides(gameRunFrames(run, step));
  return (
    <>
      <Report summary={`Step ${step} of ${last}. ${plainText(sentence)}`} />
      <RunControls
        stepping={{ step, last, go: onStep }}
        variables={variables}
        over={gameStepOver(run, step)}
        nextLeaf={() => nextGameStep(run, step, ({ kind }) => kind === 'leaf' || kind === 'hit')}
        nextAsking={(name) =>
          nextGameStep(run, step, (one) => one.kind === 'choose' && one.node.turn?.name === name)
        }
      />
      <p class="qbf-step">
        <Prose>{sentence}</Prose>
      </p>
      <Figure
        name="game-run"
        scene={scene}
        selected={idOfPath(node.path)}
        onActivate={(id) => onStep(run.visits.get(pathOfId(id))!.first)}
        minHeight={HEIGHT}
        maxHeight={HEIGHT}
        exports={[{ label: 'Slides', file: 'game-slides.tex', content: slides }]}
      />
      <Facts
        items={[
          ['assignments settled', formatShare(BigInt(Math.ceil(settled * FINE)), BigInt(FINE))],
          ['depth', formatCount(node.path.length)],
          [
            <Term key="table" of={qbfTerms.subproblem}>
              subproblems in the table
            </Term>,
            formatCount(stored),
          ],
        ]}
      />
      {step === last && nodes[0].value === null && (
        <Notice>This search is too long to play to its end, so the run stops here.</Notice>
      )}
      <Aside>
        <SearchCode run={run} step={step} />
      </Aside>
    </>
  );
}

export function RunPanel(view: ViewProps) {
  return (
    <Outcome run={useQuery('gameRun', {})} doing="Running ahead">
      {({ nodes }) => <Played {...view} nodes={nodes} />}
    </Outcome>
  );
}
