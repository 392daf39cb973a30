import './teach.css';

import type { ComponentChildren } from 'preact';
import { useContext, useEffect, useId, useMemo, useRef, useState } from 'preact/hooks';

import { plural } from '../../wasm/numbers/index.ts';
import {
  AGAIN,
  type Control,
  type Instance,
  type Sight,
  type Task,
  withAnswer,
} from '../../wasm/panels/index.ts';
import type { Score } from '../../wasm/types/index.ts';
import { Figure, type FigureProps } from '../figure/index.tsx';
import {
  Action,
  Aside,
  Button,
  Caption,
  Controls,
  CopyButton,
  Outcome,
  Prose,
  Undo,
  useLoad,
  useRun,
} from '../ui/index.ts';
import { useStage } from '../ui/stage.ts';
import type { ViewProps } from '../ui/view.ts';
import { DutyContext } from './duty.ts';
import { ProcedureBox } from './pseudocode.tsx';

export const VERDICTS = {
  right: 'Right.',
  wrong: 'Not so.',
  unread: 'Not read.',
  hint: 'Hint.',
  shown: 'Shown.',
};

/** A position, for its controls and its figure. */
export interface Turn<Position> {
  position: Position;
  sight: Sight;
  /** The id of the question, which labels a field for its answer. */
  question: string;
  move: (move: string) => void;
}

interface Props<Position, Why> {
  panel: Task<unknown, Position, Why>;
  view: ViewProps;
  /** The controls for a move, until the task is done. */
  ask: (turn: Turn<Position>) => ComponentChildren;
  /** How the figure of the position responds. */
  figure?: (turn: Turn<Position>) => Partial<FigureProps>;
  /** What follows the figure. */
  children?: (turn: Turn<Position>) => ComponentChildren;
}

/** The frame of every exercise: feedback, hints, undo, the model answer, the score and its link. */
export function Exercise<Position, Why>(props: Props<Position, Why>) {
  const { panel, view } = props;
  const duty = useContext(DutyContext);
  const { help: allowed = 'all', closed = false } = duty ?? {};
  const run = useLoad(panel, view);
  const sight = useMemo(() => run.result && panel.sight(run.result, view, 0), [run.result]);
  const frame = useRef<HTMLDivElement>(null);
  const question = useId();
  const moved = useRef(false);
  // The last position stays on the screen while the next is marked.
  const latest = useRef({ view, duty, run, position: run.result?.position });
  latest.current = { view, duty, run, position: run.result?.position ?? latest.current.position };
  const another = useAnother(view, (seed, control) => panel.another!(view, seed, control));

  // What is drawn during a run belongs to the position before it, so it takes no moves.
  const move = (answer: string) => {
    const { view, duty, run } = latest.current;
    if (run.status !== 'done' || closed) return;
    moved.current = true;
    const answers = withAnswer(view.state, answer);
    if (duty?.record) duty.record(view.state.answers, answers);
    else view.setState({ answers });
  };
  // A sheet keeps the record of wrong moves and hints.
  const restart = duty?.record
    ? !!run.result?.history.length && (() => move(AGAIN))
    : !closed && !!view.state.answers && (() => view.setState({ answers: undefined }));

  // A move often removes the control that made it, and the keyboard must not be left nowhere.
  useEffect(() => {
    if (!run.result || !moved.current || !frame.current) return;
    moved.current = false;
    const { activeElement } = frame.current.getRootNode() as ShadowRoot;
    if (activeElement?.closest('.exercise, .hall-foot')) return;
    // A field would call up a phone's keyboard, over the figure.
    const typing = !matchMedia('(pointer: coarse)').matches;
    const desk = frame.current.querySelector<HTMLElement>('.exercise-question');
    const control = desk?.querySelector<HTMLElement>(typing ? 'input, select, .button' : '.button');
    (control ?? desk)?.focus({ preventScroll: true });
  }, [run.result]);

  const fresh = 'another' in panel && (!view.readonly || view.compact);
  const anotherButton = fresh && allowed === 'all' && (
    <Button onClick={another.start}>Another one</Button>
  );
  const remedy = (
    <>
      {restart && <Button onClick={restart}>Start again</Button>}
      {anotherButton}
    </>
  );

  return (
    <div class="exercise stack" ref={frame} data-resumed={!!duty && !!view.state.answers}>
      <p class="exercise-task">
        <strong>Exercise.</strong> <Prose>{panel.task(view, latest.current.position)}</Prose>
      </p>
      <Outcome run={another.making}>{() => null}</Outcome>
      <Outcome run={run} doing="Marking" remedy={remedy}>
        {({ score, position, feedback, history }) => {
          const { sentence, pictures, procedure } = sight!;
          const drawn = pictures.find(({ inHtml }) => !inHtml);
          const turn = { position, sight: sight!, question, move };
          const explain = (why: Why) => <Prose>{panel.explain(why, position)}</Prose>;
          const help = (label: string, answer: string) => (
            <Action does={!score.done && (() => move(answer))}>{label}</Action>
          );
          return (
            <>
              <div class="exercise-desk">
                <div class="exercise-question" tabIndex={-1}>
                  <p id={question} class="sentence">
                    <Prose>{sentence}</Prose>
                  </p>
                  {!score.done && !closed && props.ask(turn)}
                </div>
                <p class="exercise-feedback" data-kind={feedback?.kind} role="status">
                  {feedback && (
                    <>
                      <strong>{VERDICTS[feedback.kind]}</strong> {explain(feedback.why)}
                    </>
                  )}
                  {score.done && <strong> The exercise is done.</strong>}
                </p>
                <Controls essential>
                  {allowed !== 'none' && help('Hint', '?')}
                  {allowed === 'all' && help('Show this step', '!')}
                  {allowed === 'all' && help('Model answer', '*')}
                  {!closed && <Undo does={history.length > 0 && (() => move('<'))} />}
                  <ScoreLine score={score} begun={!!view.state.answers} />
                </Controls>
              </div>
              {drawn && <Figure {...drawn} {...props.figure?.(turn)} />}
              {procedure && (
                <Aside>
                  <ProcedureBox of={procedure} />
                </Aside>
              )}
              {props.children?.(turn)}
              {history.length > 0 && !closed && (
                <details class="exercise-history">
                  <summary>{plural(history.length, 'move')} so far</summary>
                  <ol>
                    {history.map(({ why, shown }, at) => (
                      <li key={at}>
                        {explain(why)} {shown && <span class="muted">(shown)</span>}
                      </li>
                    ))}
                  </ol>
                </details>
              )}
            </>
          );
        }}
      </Outcome>
      {!closed && (
        <Controls essential>
          {anotherButton}
          <Action does={restart}>Start again</Action>
          {duty ? duty.way : <HandIn view={view} />}
        </Controls>
      )}
      {!duty && (
        <Caption>
          This is practice and not an exam: the answers are a click away, and anyone can edit a
          link.
        </Caption>
      )}
    </div>
  );
}

export const scoreInWords = ({ right, wrong, hints }: Score): string =>
  `${right} right · ${wrong} wrong · ${plural(hints, 'hint')}`;

function ScoreLine({ score, begun }: { score: Score; begun: boolean }) {
  const { reportScore } = useStage();
  const { right, wrong, hints, done } = score;
  const told = useRef(false);
  useEffect(() => {
    told.current ||= begun || done;
    if (told.current) reportScore({ right, wrong, hints, done });
  }, [reportScore, begun, right, wrong, hints, done]);
  return <span class="reading-out exercise-score">{scoreInWords(score)}</span>;
}

function HandIn({ view }: { view: ViewProps }) {
  const { address } = useStage();
  const link = useRun(address, [view.text, view.state]);
  return <CopyButton text={link.result ?? ''}>Copy a link to hand in</CopyButton>;
}

/** The seed follows from the text, so that a class that starts alike gets the same instances. */
function useAnother(
  { text, state, open }: ViewProps,
  make: (seed: number, control: Control) => Promise<Instance>,
) {
  const [asked, setAsked] = useState<{ text: string }>();
  const making = useRun(
    asked?.text === text &&
      (async (control) => {
        const next = await make(hashOf(text), control);
        setAsked(undefined);
        open({ text: next.text, state: { ...state, ...next.state, answers: undefined } });
      }),
    [asked],
  );
  return { making, start: () => setAsked({ text }) };
}

function hashOf(text: string): number {
  const MODULUS = 1_000_003;
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) % MODULUS;
  return hash;
}
