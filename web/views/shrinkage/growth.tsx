import { plainText } from '../../../wasm/figures/index.ts';
import { formatCount } from '../../../wasm/numbers/index.ts';
import { PAPER_ALGORITHMS } from '../../../wasm/options/index.ts';
import {
  DRAWS,
  FAMILIES,
  type Grown,
  growth,
  isFamily,
  MOST_DENSITY,
  MOST_LEAVES,
  MOST_VALUE,
  type OwnCurves,
} from '../../../wasm/panels/shrinkage/index.ts';
import { Fields, Options, Plate } from '../../frame/index.ts';
import {
  Caption,
  Growing,
  Name,
  Notice,
  NumberField,
  Power,
  Report,
  Select,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Rivals, SeedField } from '../shared/controls.tsx';

const GENERATED = Object.entries(FAMILIES).map(([name, { title }]) => [name, title] as const);

function Plot({ data, final, view }: { data: Grown | OwnCurves; final: boolean; view: ViewProps }) {
  const sight = useSight(growth, data, view);
  return (
    <Plate sight={{ ...sight, sentence: final ? sight.sentence : 'The trees are growing…' }} lean>
      {final && <Report summary={plainText(sight.sentence)} />}
      {!view.compact && 'family' in data && (
        <Caption>
          These are generated formulas, and each tree is counted whole, with no cut and no table.{' '}
          {FAMILIES[data.family].random &&
            `Each point is the geometric mean over ${DRAWS} of them. `}
          The axis is logarithmic, so beating{' '}
          <Power>
            <var>n</var>
          </Power>{' '}
          by an exponential factor shows as a smaller slope. A curve ends once its trees pass{' '}
          {formatCount(MOST_LEAVES)} leaves. To plot your own formula, give its text a parameter, as
          in <code>param n = 8;</code>
        </Caption>
      )}
      {!view.compact && 'name' in data && final && (
        <Caption>
          This is the text in the editor, at each <Name>{data.name}</Name> from 1 at which it can be
          read. The axis is logarithmic, and brute force has a leaf for every assignment. A curve
          ends at <Name>{data.name}</Name> = {MOST_VALUE}, or once its trees pass{' '}
          {formatCount(MOST_LEAVES)} leaves.
        </Caption>
      )}
    </Plate>
  );
}

export function Growth(view: ViewProps) {
  const { setState, reading } = view;
  const settings = growth.settings(view);
  const own = 'name' in settings;
  const unfit = growth.unfit!(view);
  // A generated family owes nothing to the text, so an edit must not grow it again.
  const growing = useLoad(growth, !unfit && (own ? view : { ...view, text: '' }));
  const { partial } = growing;
  const suited = partial && 'algorithms' in partial ? partial.algorithms : [];
  return (
    <>
      <Fields>
        <Select
          label="Family"
          value={own ? 'own' : settings.family}
          options={isFamily(reading) ? [['own', 'the one in the editor'], ...GENERATED] : GENERATED}
          onChange={(family) => setState({ family, algorithms: undefined })}
        />
        {own && reading.parameters.length > 1 && (
          <Select
            label="Against"
            value={settings.name}
            options={reading.parameters.map(({ name }) => [name, name])}
            onChange={(over) => setState({ over })}
          />
        )}
      </Fields>
      <Options keys={['density', 'seed', 'algorithms']}>
        {!own && FAMILIES[settings.family].random && (
          <>
            <NumberField
              label="Leaves per variable"
              value={settings.density}
              min={1}
              max={MOST_DENSITY}
              onChange={(value) => setState({ density: String(value) })}
            />
            <SeedField view={view} />
          </>
        )}
        <Rivals
          label="Algorithms"
          all={PAPER_ALGORITHMS}
          chosen={settings.algorithms ?? suited}
          onChange={(list) => setState({ algorithms: list })}
        />
      </Options>
      {unfit && <Notice>{plainText(unfit)}</Notice>}
      <Growing key={own} run={growing} doing="Growing trees">
        {(data, final) => <Plot {...{ data, final, view }} />}
      </Growing>
    </>
  );
}
