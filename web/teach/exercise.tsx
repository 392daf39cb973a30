import './teach.css';

import type { ComponentChildren } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';

import { plural } from '../../wasm/numbers/index.ts';
import { type Control, type Sight, type Task, withAnswer } from '../../wasm/panels/index.ts';
import type { Marked, Score } from '../../wasm/types/index.ts';
import { Button, CopyButton, Outcome, Prose, useLoad, useRun } from '../ui/index.ts';
import { useStage } from '../ui/stage.ts';
import type { ViewProps } from '../ui/view.ts';

const VERDICTS = { right: 'Right.', wrong: 'Not so.', hint: 'Hint.', shown: 'Shown.' };

/** A position, for its controls and its figure. */
export interface Turn<Position> {
  position: Position;
  sight: Sight;
  done: boolean;
  move: (move: string) => void;
}

interface Props<Position, Why> {
  panel: Task<unknown, Position, Why>;
  view: ViewProps;
  /** The present question with its controls, or the outcome once the task is done. */
  ask: (turn: Turn<Position>) => ComponentChildren;
  /** The figure of the position. */
  children?: (turn: Turn<Position>) => ComponentChildren;
}

/** The frame of every exercise: feedback, hints, undo, the model answer, the score and its link. */
export function Exercise<Position, Why>(props: Props<Position, Why>) {
  const { panel, view } = props;
  const run = useLoad(panel, view);
  const sight = useMemo(() => run.result && panel.sight(run.result, view, 0), [run.result]);
  const frame = useRef<HTMLDivElement>(null);
  const moved = useRef(false);
  // The last position stays on the screen while the next is marked.
  const latest = useRef({ view, run, position: run.result?.position });
  latest.current = { view, run, position: run.result?.position ?? latest.current.position };
  const another = useAnother(view, (seed, control) =>
    panel.another(seed, control, latest.current.position),
  );

  // What is drawn during a run belongs to the position before it, so it takes no moves.
  const move = (answer: string) => {
    const { view, run } = latest.current;
    if (run.status !== 'done') return;
    moved.current = true;
    view.setState({ answers: withAnswer(view.state, answer) });
  };
  const restart = () => view.setState({ answers: undefined });
  const leave = () => view.setState({ exercise: undefined, answers: undefined });

  // A move often removes the control that made it, and the keyboard must not be left nowhere.
  useEffect(() => {
    if (!run.result || !moved.current || !frame.current) return;
    moved.current = false;
    const { activeElement } = frame.current.getRootNode() as ShadowRoot;
    if (frame.current.contains(activeElement)) return;
    const question = frame.current.querySelector<HTMLElement>('.exercise-question');
    const control = question?.querySelector<HTMLElement>('input, select, button:not(.term)');
    (control ?? question)?.focus({ preventScroll: true });
  }, [run.result]);

  const fresh = !view.readonly || view.compact;
  const anotherButton = fresh && <Button onClick={another.start}>Another one</Button>;
  const remedy = (
    <>
      {view.state.answers && <Button onClick={restart}>Start again</Button>}
      {anotherButton}
      {!view.compact && <Button onClick={leave}>Leave the exercise</Button>}
    </>
  );

  return (
    <div class="exercise stack" ref={frame}>
      <p class="exercise-task">
        <strong>Exercise.</strong> <Prose>{panel.task(view, latest.current.position)}</Prose>
      </p>
      <Outcome run={another.making}>{() => null}</Outcome>
      <Outcome run={run} doing="Marking" remedy={remedy}>
        {({ score, position, feedback, history }) => {
          const turn = { position, sight: sight!, done: score.done, move };
          const explain = (why: Why) => <Prose>{panel.explain(why, position)}</Prose>;
          const action = (label: string, answer: string, possible: boolean) => (
            <Button aria-disabled={!possible} onClick={() => possible && move(answer)}>
              {label}
            </Button>
          );
          return (
            <>
              <div class="exercise-desk">
                <div class="exercise-question" tabIndex={-1}>
                  {props.ask(turn)}
                </div>
                <p class="exercise-feedback" data-kind={feedback?.kind} role="status">
                  {feedback && (
                    <>
                      <strong>{VERDICTS[feedback.kind]}</strong> {explain(feedback.why)}
                    </>
                  )}
                  {score.done && <strong> The exercise is done.</strong>}
                </p>
                <div class="actions">
                  {action('Hint', '?', !score.done)}
                  {action('Show this step', '!', !score.done)}
                  {action('Undo', '<', history.length > 0)}
                  {action('Model answer', '*', !score.done)}
                  {anotherButton}
                  <ScoreLine score={score} begun={!!view.state.answers} />
                </div>
              </div>
              {props.children?.(turn)}
              {history.length > 0 && (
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
      <div class="exercise-foot">
        <p class="caption">
          This is practice and not an exam: the answers are a click away, and anyone can edit a
          link.
        </p>
        <div class="actions">
          <HandIn view={view} />
          <Button kind="quiet" onClick={restart}>
            Start again
          </Button>
          {!view.compact && (
            <Button kind="quiet" onClick={leave}>
              Leave the exercise
            </Button>
          )}
        </div>
      </div>
    </div>
  );
}

function ScoreLine({ score, begun }: { score: Score; begun: boolean }) {
  const { reportScore } = useStage();
  const { right, wrong, hints, done } = score;
  const told = useRef(false);
  useEffect(() => {
    told.current ||= begun || done;
    if (told.current) reportScore({ right, wrong, hints, done });
  }, [reportScore, begun, right, wrong, hints, done]);
  return (
    <span class="reading-out exercise-score">
      {right} right · {wrong} wrong · {plural(hints, 'hint')}
    </span>
  );
}

function HandIn({ view }: { view: ViewProps }) {
  const { address } = useStage();
  const link = useRun(address, [view.text, view.state]);
  return <CopyButton text={link.result ?? ''}>Copy a link to hand in</CopyButton>;
}

/** The seed follows from the text, so that a class that starts alike gets the same instances. */
function useAnother(
  { text, state, open }: ViewProps,
  make: (seed: number, control: Control) => Promise<string>,
) {
  const [asked, setAsked] = useState<{ text: string }>();
  const making = useRun(
    asked?.text === text &&
      (async (control) => {
        let next = text;
        for (let seed = hashOf(text); next === text; seed++) next = await make(seed, control);
        setAsked(undefined);
        open({ text: next, state: { ...state, answers: undefined } });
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
