import './ppsz.css';

import { ppszExamples } from '../../examples/ppsz.ts';
import { Choice, Controls, NotApplicable, Outcome, useQuery, Warnings } from '../../ui/index.ts';
import { choiceOf, type View, type ViewProps } from '../../ui/view.ts';
import { DerandomizedPanel } from './derandomized.tsx';
import { FrozenPanel } from './frozen.tsx';
import { ManyTriesPanel } from './many-tries.tsx';
import { DERANDOMIZED, OPTIONS, POSITION } from './state.ts';
import { TryPanel } from './try.tsx';

const PANELS = {
  try: TryPanel,
  frozen: FrozenPanel,
  many: ManyTriesPanel,
  derandomized: DerandomizedPanel,
};

function Body(props: ViewProps) {
  const { reading, state, setState } = props;
  const formula = useQuery('ppszFormula', !reading.quantified && {});
  if (reading.quantified) {
    return (
      <NotApplicable example={ppszExamples[0]}>
        PPSZ looks for a solution of a set of clauses, and this formula has quantifiers. The QBF
        view decides it.
      </NotApplicable>
    );
  }
  const panel = choiceOf(state.panel, ['try', 'frozen', 'many', 'derandomized']);
  const Panel = PANELS[panel];
  return (
    <>
      <Controls>
        <Choice
          label="Part of the view"
          value={panel}
          options={[
            ['try', 'One try'],
            ['frozen', 'Frozen tree'],
            ['many', 'Many tries'],
            ['derandomized', 'Derandomized'],
          ]}
          onChange={(chosen) => setState({ panel: chosen === 'try' ? undefined : chosen })}
        />
      </Controls>
      <Outcome run={formula} doing="Reading the clauses">
        {(result) => (
          <>
            <Warnings of={result.warnings} />
            <Panel {...props} formula={result} />
          </>
        )}
      </Outcome>
    </>
  );
}

export const ppszView: View = {
  name: 'ppsz',
  title: 'PPSZ',
  options: OPTIONS,
  position: POSITION,
  values: {
    panel: Object.keys(PANELS),
    algorithm: DERANDOMIZED,
    tau: 'integer',
    seed: 'integer',
    depth: 'integer',
    samples: 'integer',
  },
  Body,
};
