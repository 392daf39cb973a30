// One student's moves in one exercise, with the position after each.
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';

import { type Label, shortened } from '../../wasm/figures/index.ts';
import type { Exercise, Marks } from '../../wasm/homework/index.ts';
import { AGAIN, answersOf, type Control, HELP, loaded } from '../../wasm/panels/index.ts';
import { Playground } from '../shell/playground.tsx';
import { DutyContext, VERDICTS } from '../teach/index.ts';
import { Button, Outcome, Prose, Scroller, useRun } from '../ui/index.ts';
import { formOf } from '../workspace/form.ts';
import { Workspace } from '../workspace/workspace.ts';
import { openExercise } from './seated.tsx';

/** Each move costs a replay of those before it. */
const PAGE = 100;
const LONGEST_MOVE = 200;
const FORM = formOf((name) => (name === 'compact' ? '' : undefined));
const CLOSED = { help: 'none', closed: true } as const;
const TAKEN_BACK = new Map([
  ['<', 'Undo.'],
  [AGAIN, 'Started again.'],
]);

interface Judged {
  kind?: keyof typeof VERDICTS;
  move?: string;
  why?: Label;
}

async function judged({ task, subject }: Exercise, moves: string[], control: Control) {
  const state = { ...subject.state, answers: moves.join() };
  const { feedback, position } = await loaded(task, { ...subject, state }, control);
  const move = answersOf(state).at(-1)!;
  if (!feedback) return { why: TAKEN_BACK.get(move) ?? 'A move after the end.' };
  const { kind, why } = feedback;
  if (move === '*') return { kind, why: 'The model answer, to the end.' };
  return { kind, why: task.explain(why, position), ...(!HELP.includes(move) && { move }) };
}

export function Moves({ marks, at }: { marks: Marks; at: number }) {
  const { exercise, answers = '' } = marks.exercises[at];
  const moves = answers.split(',');
  const [listed, setListed] = useState(PAGE);
  const [made, setMade] = useState(moves.length);
  const heading = useRef<HTMLParagraphElement>(null);
  const known = useRef<Judged[]>([]).current;
  const workspace = useMemo(() => {
    const own = new Workspace();
    openExercise(own, exercise, answers);
    return own;
  }, []);
  useEffect(() => heading.current!.focus(), []);
  useEffect(() => workspace.setState({ answers: moves.slice(0, made).join() }), [made]);
  const run = useRun(
    async (control) => {
      for (let next = known.length; next < Math.min(listed, moves.length); next++)
        known[next] = await judged(exercise, moves.slice(0, next + 1), control);
      return known;
    },
    [listed],
  );

  return (
    <div class="sheet-moves stack">
      <p ref={heading} tabIndex={-1}>
        <strong>
          <bdi>{marks.student || marks.file}</bdi>, Exercise {at + 1}.
        </strong>{' '}
        Choose a move to see the position after it.
      </p>
      <Outcome run={run} doing="Replaying">
        {(all) => (
          <Scroller label="Moves">
            <ol>
              {all.map(({ kind, move, why }, before) => (
                <li key={before} data-kind={kind}>
                  <Button aria-pressed={made === before + 1} onClick={() => setMade(before + 1)}>
                    {before + 1}
                  </Button>
                  <span>
                    {move && <code>{shortened(move, LONGEST_MOVE)} </code>}
                    {kind && <strong>{VERDICTS[kind]} </strong>}
                    <Prose>{why ?? ''}</Prose>
                  </span>
                </li>
              ))}
            </ol>
            {listed < moves.length && (
              <Button onClick={() => setListed(listed + PAGE)}>More moves</Button>
            )}
          </Scroller>
        )}
      </Outcome>
      <DutyContext.Provider value={CLOSED}>
        <Playground workspace={workspace} form={FORM} />
      </DutyContext.Provider>
    </div>
  );
}
