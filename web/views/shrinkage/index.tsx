import { Choice, Controls } from '../../ui/index.ts';
import { choiceOf, type View, type ViewProps } from '../../ui/view.ts';
import { ALGORITHMS, Branches, MEASURES } from './branches.tsx';
import { FAMILIES, Growth } from './growth.tsx';
import { Parity } from './parity.tsx';
import { forFormulas } from '../shared/controls.tsx';

const PANELS = { branches: forFormulas(Branches), growth: Growth, parity: forFormulas(Parity) };

function Shrinkage(view: ViewProps) {
  const panel = choiceOf(view.state.panel, ['branches', 'growth', 'parity']);
  const Panel = PANELS[panel];
  return (
    <div class="stack">
      <Controls>
        <Choice
          label="Part"
          value={panel}
          options={[
            ['branches', 'Along branches'],
            ['growth', 'Tree size'],
            ['parity', 'Lower bound'],
          ]}
          onChange={(name) => view.setState({ panel: name === 'branches' ? undefined : name })}
        />
      </Controls>
      <Panel {...view} />
    </div>
  );
}

export const shrinkageView: View = {
  name: 'shrinkage',
  title: 'Shrinkage',
  options: [
    'panel',
    'algorithm',
    'compare',
    'measure',
    'samples',
    'seed',
    'family',
    'density',
    'algorithms',
  ],
  position: [],
  values: {
    panel: Object.keys(PANELS),
    algorithm: ALGORITHMS,
    measure: MEASURES,
    family: Object.keys(FAMILIES),
    samples: 'integer',
    seed: 'integer',
    density: 'integer',
  },
  Body: Shrinkage,
};
