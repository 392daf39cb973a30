import './ppsz.css';

import { PPSZ_VIEW } from '../../../wasm/options/index.ts';
import { ppszExamples } from '../../examples/ppsz.ts';
import { Choice, Controls, NotApplicable, Outcome, useQuery, Warnings } from '../../ui/index.ts';
import { choiceOf, type ViewProps } from '../../ui/view.ts';
import { DerandomizedPanel } from './derandomized.tsx';
import { FrozenPanel } from './frozen.tsx';
import { ManyTriesPanel } from './many-tries.tsx';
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
  const panel = choiceOf(state.panel, PPSZ_VIEW.values.panel);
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

export const ppszView = { ...PPSZ_VIEW, title: 'PPSZ', Body };
