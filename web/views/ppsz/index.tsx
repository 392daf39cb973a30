import './ppsz.css';

import type { ComponentType } from 'preact';

import { PPSZ_VIEW } from '../../../wasm/options/index.ts';
import { formulaOf, type parts } from '../../../wasm/panels/ppsz/index.ts';
import { Outcome, useRun, Warnings } from '../../ui/index.ts';
import type { PartView, ViewOf, ViewProps } from '../../ui/view.ts';
import { DerandomizedPanel } from './derandomized.tsx';
import { GuessesExercise, OrderExercise, TryExercise } from './exercises.tsx';
import { FrozenPanel } from './frozen.tsx';
import { LambdaPanel } from './lambda.tsx';
import { ManyTriesPanel } from './many-tries.tsx';
import { RoundsPanel } from './rounds.tsx';
import type { PanelProps } from './state.ts';
import { TryPanel } from './try.tsx';

/** Every part waits for the formula's clauses, which give τ its default. */
function part(title: string, Panel: ComponentType<PanelProps>): PartView {
  function Body(view: ViewProps) {
    const formula = useRun((control) => formulaOf(view.text, control), [view.text]);
    return (
      <Outcome run={formula} doing="Reading the clauses">
        {(result) => (
          <Warnings of={result.warnings}>
            <Panel {...view} formula={result} />
          </Warnings>
        )}
      </Outcome>
    );
  }
  return { title, Body };
}

export const ppszView: ViewOf<typeof parts> = {
  ...PPSZ_VIEW,
  title: 'PPSZ',
  panels: {
    try: part('One try', TryPanel),
    frozen: part('Frozen tree', FrozenPanel),
    many: part('Many tries', ManyTriesPanel),
    // The recurrence goes deeper than a drawn tree, and dPPSZ's steps are whole tries.
    lambda: { ...part('Why λ', LambdaPanel), own: ['depth'] },
    derandomized: {
      ...part('Derandomized', DerandomizedPanel),
      algorithms: PPSZ_VIEW.values.algorithm,
    },
    rounds: { ...part('Rounds', RoundsPanel), own: ['step'] },
  },
  tasks: {
    try: part('Run a try', TryExercise),
    order: part('Find an order', OrderExercise),
    guesses: part('Count the guesses', GuessesExercise),
  },
};
