import './ppsz.css';

import { PPSZ_VIEW } from '../../../wasm/options/index.ts';
import { choiceOf, cleared, taskOf } from '../../../wasm/panels/index.ts';
import { formulaOf, unfit } from '../../../wasm/panels/ppsz/index.ts';
import { ppszExamples } from '../../examples/ppsz.ts';
import {
  Choice,
  Controls,
  NotApplicable,
  Outcome,
  Prose,
  Select,
  useRun,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { DerandomizedPanel } from './derandomized.tsx';
import { OrderExercise, TryExercise } from './exercises.tsx';
import { FrozenPanel } from './frozen.tsx';
import { LambdaPanel } from './lambda.tsx';
import { ManyTriesPanel } from './many-tries.tsx';
import { TauControl } from './parts.tsx';
import { RoundsPanel } from './rounds.tsx';
import type { PanelProps } from './state.ts';
import { TryPanel } from './try.tsx';

const PANELS = {
  try: TryPanel,
  frozen: FrozenPanel,
  many: ManyTriesPanel,
  derandomized: DerandomizedPanel,
  rounds: RoundsPanel,
  lambda: LambdaPanel,
};
const EXERCISES = { try: TryExercise, order: OrderExercise };

/** Other settings make another task, to which the answers so far do not belong. */
function TaskFields({ task, ...props }: PanelProps & { task: keyof typeof EXERCISES }) {
  const setState: PanelProps['setState'] = (patch) =>
    props.setState({ ...patch, answers: undefined });
  return (
    <Controls>
      <Select
        label="Task"
        value={task}
        options={[
          ['try', 'Run a try'],
          ['order', 'Find an order'],
        ]}
        onChange={(exercise) => setState({ exercise })}
      />
      <TauControl {...props} setState={setState} />
    </Controls>
  );
}

function Body(props: ViewProps) {
  const { text, state, setState } = props;
  const why = unfit(props);
  const formula = useRun(!why && ((control) => formulaOf(text, control)), [text]);
  if (why) {
    return (
      <NotApplicable example={ppszExamples[0]}>
        <Prose>{why}</Prose>
      </NotApplicable>
    );
  }
  const panel = choiceOf(state.panel, PPSZ_VIEW.values.panel);
  const task = taskOf(state, ['try', 'order']);
  const Panel = task ? EXERCISES[task] : PANELS[panel];
  // "Another one" keeps the state, but these keys belong to the formula before.
  const open: ViewProps['open'] = (next) =>
    props.open({ ...next, state: { ...next.state, ...cleared(PPSZ_VIEW.position) } });
  const choose = (part: typeof panel | 'exercise') =>
    setState({
      exercise: part === 'exercise' ? 'try' : undefined,
      answers: undefined,
      panel: part === 'try' || part === 'exercise' ? undefined : part,
      // dPPSZ's steps are whole tries, and the recurrence goes deeper than a drawn tree.
      ...([part, panel].includes('rounds') && { step: undefined }),
      ...([part, panel].includes('lambda') && { depth: undefined }),
    });
  return (
    <>
      <Controls>
        <Choice
          label="Part of the view"
          value={task ? 'exercise' : panel}
          options={[
            ['try', 'One try'],
            ['frozen', 'Frozen tree'],
            ['many', 'Many tries'],
            ['lambda', 'Why λ'],
            ['derandomized', 'Derandomized'],
            ['rounds', 'Rounds'],
            ['exercise', 'Do it'],
          ]}
          onChange={choose}
        />
      </Controls>
      <Outcome run={formula} doing="Reading the clauses">
        {(result) => (
          <>
            <Warnings of={result.warnings} />
            <Panel {...props} formula={result} open={open} />
            {task && <TaskFields {...props} formula={result} task={task} />}
          </>
        )}
      </Outcome>
    </>
  );
}

export const ppszView = { ...PPSZ_VIEW, title: 'PPSZ', Body };
