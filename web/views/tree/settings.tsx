// The Tree view's options, as controls.
import { titleOf, TREE_VIEW } from '../../../wasm/options/index.ts';
import { cleared } from '../../../wasm/panels/index.ts';
import {
  MOST_LEVELS,
  MOST_SMALL,
  placeKeys,
  settingsOf,
  SIDES,
} from '../../../wasm/panels/tree/index.ts';
import type { TreeResult } from '../../../wasm/types/index.ts';
import { Options } from '../../frame/index.ts';
import { NumberField, Select } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

const { values } = TREE_VIEW;
const [, RIVAL] = SIDES;
const NOTE_NAMES = { count: 'models', size: 'size', formula: 'formula', none: 'nothing' };

interface DetailProps {
  view: ViewProps;
  /** The results so far, which say what `auto` and the default cuts came to. */
  trees: (Pick<TreeResult, 'algorithm' | 'k' | 'small'> | undefined)[];
  /** The levels that are drawn, if the panel has any. */
  levels?: number;
}

export function TreeOptions({ view, trees, levels }: DetailProps) {
  const { setState } = view;
  const {
    choices: [first, second],
    panel,
    note,
  } = settingsOf(view);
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
    <Options keys={['compare', 'k', 'small', 'depth', 'notes']}>
      {panel !== 'run' && (
        <Select
          label="Compare with"
          value={second?.algorithm ?? 'none'}
          options={values.compare.map((name) => [
            name,
            name === 'none' ? 'nothing' : titleOf(name),
          ])}
          onChange={(name) =>
            setState({ ...cleared(placeKeys(RIVAL)), compare: name === 'none' ? undefined : name })
          }
        />
      )}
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
    </Options>
  );
}
