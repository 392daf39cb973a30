import { SHRINKAGE_VIEW } from '../../../wasm/options/index.ts';
import { choiceOf } from '../../../wasm/panels/index.ts';
import { Choice, Controls } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { forFormulas } from '../shared/controls.tsx';
import { Branches } from './branches.tsx';
import { Concentration } from './concentration.tsx';
import { Growth } from './growth.tsx';
import { Parity } from './parity.tsx';

const PANELS = {
  branches: forFormulas(Branches),
  concentration: forFormulas(Concentration),
  growth: Growth,
  parity: forFormulas(Parity),
};

function Shrinkage(view: ViewProps) {
  const panel = choiceOf(view.state.panel, SHRINKAGE_VIEW.values.panel);
  const Panel = PANELS[panel];
  return (
    <div class="stack">
      <Controls>
        <Choice
          label="Part"
          value={panel}
          options={[
            ['branches', 'By depth'],
            ['concentration', 'At the cut'],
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

export const shrinkageView = { ...SHRINKAGE_VIEW, title: 'Shrinkage', Body: Shrinkage };
