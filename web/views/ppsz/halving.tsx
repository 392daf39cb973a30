import { useCallback } from 'preact/hooks';

import {
  baseOf,
  counted,
  halvingScene,
  joined,
  type Label,
  listed,
  literalOf,
  numeral,
  theoremScene,
} from '../../../wasm/figures/index.ts';
import { formatNumber } from '../../../wasm/numbers/index.ts';
import type { Halving } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Caption, Outcome, Prose, Section, Term, useQuery } from '../../ui/index.ts';
import { terms } from './terms.ts';

const MOST_NAMED = 12;

export function Halvings() {
  const run = useQuery('ppszHalving', {});
  return (
    <Outcome run={run} doing="Counting solutions">
      {(halving) => <Analysis halving={halving} />}
    </Outcome>
  );
}

function storyOf({ solutions, halvings, padding, names }: Halving): Label {
  if (halvings.length === 0) return ' has nothing to do, since the solution is unique.';
  const steps = halvings
    .slice(0, MOST_NAMED)
    .map(({ literal, left }) => [literalOf(names, literal), ' leaves ', numeral(left)]);
  const total = halvings.length + padding.length;
  return [
    [' starts from ', numeral(solutions), ' solutions: '],
    halvings.length > MOST_NAMED ? [joined(steps, ', '), ', and so on'] : listed(steps),
    padding.length > 0 ? ['. It pads this with ', counted(padding.length, 'more literal')] : '',
    `. So instance ${total} meets a formula with a unique solution, unless another wins first.`,
  ];
}

function Analysis({ halving }: { halving: Halving }) {
  const { bound, curve, width: k } = halving;
  const halves = useCallback((width: number) => halvingScene(halving, width), [halving]);
  const theorem = useCallback((width: number) => theoremScene(halving, width), [halving]);
  const base = ([, exponent]: readonly number[]) => baseOf(exponent);
  return (
    <>
      {bound && (
        <Section title="From many solutions to one">
          <p>
            <Term of={terms.constructA} />
            <Prose>{storyOf(halving)}</Prose>
          </p>
          {halving.halvings.length > 0 && <Figure name="construct-a" scene={halves} />}
        </Section>
      )}
      <Section title="The price of many solutions">
        <Figure name="ppsz-theorem-1" scene={theorem} />
        <Caption>
          Theorem 1 for {k}-CNFs. With few solutions the base is {base(curve[0])}, as for randomized
          PPSZ.
          {bound &&
            ` This formula has δ = ${formatNumber(bound[0], 3)}, where it is ${base(bound)}.`}{' '}
          The theorem hides a subexponential factor, so it does not predict the work above.
        </Caption>
      </Section>
    </>
  );
}
