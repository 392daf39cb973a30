import { formatCount, formatNumber } from '../../wasm/numbers/index.ts';
import { terms } from '../../wasm/panels/index.ts';
import { Aside, Facts, Formula, Term, useQuery } from '../ui/index.ts';
import { useStage } from '../ui/stage.ts';
import type { Measure } from '../ui/view.ts';

const LARGEST_WITH_DECIMALS = 1e6;

/** Some measures of the formula as it was read, to stand under it. */
export function Measures({ named }: { named: readonly Measure[] }) {
  const { compact } = useStage();
  const { result } = useQuery('measure', !compact && {});
  if (!result) return null;
  const { size, twigs, weight, basis } = result;
  const deMorgan = basis === 'de-morgan';
  const all = {
    size: [<Term of={terms.size} />, formatCount(size)],
    twigs: [<Term of={terms.twig}>twigs</Term>, formatCount(twigs)],
    weight: [
      <Term of={deMorgan ? terms.weight : terms.gateWeight} />,
      weight < LARGEST_WITH_DECIMALS ? formatNumber(weight) : formatCount(Math.round(weight)),
    ],
    basis: [<Term of={terms.basis} />, deMorgan ? 'de Morgan' : <Formula>{basis}</Formula>],
  } as const;
  return (
    <Aside small minor>
      <div role="group" aria-label="The formula’s measures">
        <Facts items={named.map((name) => all[name])} />
      </div>
    </Aside>
  );
}
