import { halving, priceOf, storyOf } from '../../../wasm/panels/ppsz/index.ts';
import type { Halving } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Caption, Outcome, Prose, Section, useLoad, useSight } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

export function Halvings(view: ViewProps) {
  return (
    <Outcome run={useLoad(halving, view)} doing="Counting solutions">
      {(result) => <Analysis view={view} result={result} />}
    </Outcome>
  );
}

function Analysis({ view, result }: { view: ViewProps; result: Halving }) {
  const { pictures } = useSight(halving, result, view);
  return (
    <>
      {result.bound && (
        <Section title="From many solutions to one">
          <p>
            <Prose>{storyOf(result)}</Prose>
          </p>
          {pictures.length > 1 && <Figure {...pictures[0]} />}
        </Section>
      )}
      <Section title="The price of many solutions">
        <Figure {...pictures.at(-1)!} />
        <Caption>
          <Prose>{priceOf(result)}</Prose>
        </Caption>
      </Section>
    </>
  );
}
