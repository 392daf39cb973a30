// The Tree view's options, as its state has them and as controls.
import { titleOf, TREE_VIEW } from '../../../wasm/options/index.ts';
import { choiceOf, cleared, integerOf } from '../../../wasm/panels/index.ts';
import type { TreeResult } from '../../../wasm/types/index.ts';
import { Controls, NumberField, Select } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect } from '../shared/controls.tsx';
import type { TreeChoice } from './kept-tree.ts';
import { placeKeys, RIVAL } from './opening.ts';

const { values } = TREE_VIEW;
const NOTE_NAMES = { count: 'models', size: 'size', formula: 'formula', none: 'nothing' };
const MOST_LEVELS = 9;
const MOST_SMALL = 64;

export function settingsOf({ state, reading }: ViewProps) {
  const panel = choiceOf(state.panel, values.panel);
  // A tile at a cut hides work, so a cube shows the whole tree unless a cut is asked for.
  const uncut = panel === 'cube' ? 0 : undefined;
  const k = integerOf(state.k, 0, reading.variables) ?? uncut;
  const small = integerOf(state.small, 0, MOST_SMALL) ?? uncut;
  const rival = choiceOf(state.compare, values.compare);
  const first: TreeChoice = { algorithm: choiceOf(state.algorithm, values.algorithm), k, small };
  const second: TreeChoice | false = rival !== 'none' && { algorithm: rival, k, small };
  return {
    first,
    second,
    panel,
    note: choiceOf(state.notes, values.notes),
    depth: integerOf(state.depth, 1, MOST_LEVELS),
  };
}

export function AlgorithmFields({ view }: { view: ViewProps }) {
  const { second, panel } = settingsOf(view);
  return (
    <>
      <AlgorithmSelect view={view} choices={values.algorithm} clears={placeKeys('')} />
      {panel !== 'run' && (
        <Select
          label="Versus"
          value={second ? second.algorithm! : 'none'}
          options={values.compare.map((name) => [
            name,
            name === 'none' ? 'nothing' : titleOf(name),
          ])}
          onChange={(name) =>
            view.setState({
              ...cleared(placeKeys(RIVAL)),
              compare: name === 'none' ? undefined : name,
            })
          }
        />
      )}
    </>
  );
}

interface DetailProps {
  view: ViewProps;
  /** The results so far, which say what `auto` and the default cuts came to. */
  trees: (Pick<TreeResult, 'algorithm' | 'k' | 'small'> | undefined)[];
  /** The levels that are drawn, if the panel has any. */
  levels?: number;
}

/** The options that are seldom changed, for under the figure. */
export function DetailFields({ view, trees, levels }: DetailProps) {
  const { setState } = view;
  const { first, second, panel, note } = settingsOf(view);
  const chosen = [first, panel !== 'run' && second, ...trees].map((one) => one && one.algorithm);
  const cutField = (key: 'k' | 'small', owner: 'cks' | 'unate', max: number) =>
    chosen.includes(owner) && (
      <NumberField
        label={
          key === 'k' ? (
            <>
              Cut at <var>k</var>
            </>
          ) : (
            'Table up to size'
          )
        }
        value={first[key] ?? trees.find((tree) => tree?.algorithm === owner)?.[key] ?? 0}
        min={0}
        max={max}
        onChange={(value) =>
          setState({ ...cleared(['step', 'zoom', `${RIVAL}zoom`]), [key]: String(value) })
        }
      />
    );
  return (
    <Controls>
      {cutField('k', 'cks', view.reading.variables)}
      {cutField('small', 'unate', MOST_SMALL)}
      {levels !== undefined && (
        <NumberField
          label="Levels"
          value={levels}
          min={1}
          max={MOST_LEVELS}
          onChange={(depth) =>
            setState({
              ...(panel === 'explore' && cleared([...placeKeys(''), ...placeKeys(RIVAL)])),
              depth: String(depth),
            })
          }
        />
      )}
      {panel === 'explore' && (
        <Select
          label="Show"
          value={note}
          options={values.notes.map((name) => [name, NOTE_NAMES[name]])}
          onChange={(name) => setState({ notes: name === 'count' ? undefined : name })}
        />
      )}
    </Controls>
  );
}
