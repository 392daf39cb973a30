import './count.css';
import './models.css';

import { useState } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import { COUNT_VIEW } from '../../../wasm/options/index.ts';
import { choiceOf, integerOf } from '../../../wasm/panels/index.ts';
import type { CountResult } from '../../../wasm/types/index.ts';
import { firstSights } from '../../examples/first-sights.ts';
import {
  Aside,
  Button,
  Controls,
  download,
  NotApplicable,
  NumberField,
  Outcome,
  Section,
  useQuery,
  useRun,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect } from '../shared/controls.tsx';
import { Answer } from './answer.tsx';
import { AssumedValues, type Assumptions, assumptionsOf } from './assumptions.tsx';
import { Models } from './models.tsx';
import { Race } from './race.tsx';
import { Sequence } from './sequence.tsx';
import { MOST_SHARES, Shares } from './shares.tsx';
import { MOST_TABULATED, TruthTable } from './truth-table.tsx';

const { values } = COUNT_VIEW;
const SAME_COUNT = 'With the same count, for a native counter';

export const countView = {
  ...COUNT_VIEW,
  title: 'Count',
  Body: (props: ViewProps) =>
    props.reading.quantified && props.reading.free === 0 ? (
      <Quantified {...props} />
    ) : (
      <Count {...props} />
    ),
};

function Quantified({ open }: ViewProps) {
  const toQbf = (
    <Button kind="primary" onClick={() => open({ view: 'qbf' })}>
      Decide it in the QBF view
    </Button>
  );
  return (
    <NotApplicable actions={toQbf} example={firstSights.count}>
      Every variable is quantified, so the formula is simply true or false and has no models.
    </NotApplicable>
  );
}

function Count(view: ViewProps) {
  const { text, reading, state, setState } = view;
  const n = reading.free;
  const algorithm = choiceOf(state.algorithm, values.algorithm);
  const k = algorithm === 'cks' ? integerOf(state.k, 0, n) : undefined;
  const assumptions = assumptionsOf(view);
  const assuming = assumptions.literals.length > 0;
  const counting = useQuery('count', { algorithm, k, assume: assumptions.assume });
  const dimacs = useDimacsDownload(text, reading.quantified);
  const toAuto = algorithm !== 'auto' && (
    <Button onClick={() => setState({ algorithm: undefined })}>Let Perebor choose</Button>
  );

  return (
    <>
      <Controls>
        <AlgorithmSelect view={view} choices={values.algorithm} />
        {algorithm === 'cks' && (
          <NumberField
            label="Variables left at the cut"
            value={k ?? counting.result?.k}
            min={0}
            max={n}
            onChange={(value) => setState({ k: String(value) })}
          />
        )}
        <Button title={reading.quantified ? undefined : SAME_COUNT} onClick={dimacs.start}>
          Download as {reading.quantified && 'Q'}DIMACS
        </Button>
      </Controls>
      <Outcome run={dimacs.converting} doing="Converting">
        {({ warnings }) => <Warnings of={warnings} />}
      </Outcome>
      <Outcome run={counting} doing="Counting" remedy={toAuto}>
        {(result) => (
          <>
            <Warnings of={result.warnings} />
            <Answer result={result} assuming={assuming} multiplied={reading.multiplied}>
              <AssumedValues of={assumptions} />
            </Answer>
            <ModelsAndShares view={view} result={result} assumptions={assumptions} />
            {n > 0 && (
              <div class="count-more">
                {result.type === 'mc' && !reading.quantified && (
                  <Section title="The race">
                    <Race
                      text={text}
                      variables={n}
                      expected={assuming ? undefined : result.count}
                      limit={choiceOf(state.limit, values.limit)}
                      onLimit={(limit) => setState({ limit })}
                    />
                  </Section>
                )}
                {n <= MOST_TABULATED && (
                  <Section title="Truth table">
                    <TruthTable assumptions={assumptions} />
                  </Section>
                )}
              </div>
            )}
          </>
        )}
      </Outcome>
      {reading.parameters.length > 0 && (
        <Aside small>
          <Sequence view={view} assuming={assuming} />
        </Aside>
      )}
    </>
  );
}

function ModelsAndShares(props: {
  view: ViewProps;
  result: CountResult;
  assumptions: Assumptions;
}) {
  const { view, result, assumptions } = props;
  const { reading, state } = view;
  const shown = result.projected ?? result.variables;
  const total = reading.weighted || reading.multiplied ? undefined : result.count;
  const last = assumptions.literals.at(-1);
  if (total === 0n && last) {
    return (
      <Button onClick={() => assumptions.set(last[0], undefined)}>
        Take back the last assumption
      </Button>
    );
  }
  if (shown === 0 || total === 0n) return null;
  return (
    <div class="count-models">
      <Section title="Models" essential={!!(state.model ?? state.draw)}>
        <Models view={view} assumptions={assumptions} total={total} />
      </Section>
      {result.count !== 0n && shown <= MOST_SHARES && (
        <Section title="Variables">
          <Shares text={view.text} total={result} assumptions={assumptions} />
        </Section>
      )}
    </div>
  );
}

function useDimacsDownload(text: string, quantified: boolean) {
  const [asked, setAsked] = useState<{ text: string }>();
  // Forgotten on an edit, or undoing the edit would download the file again.
  if (asked && asked.text !== text) setAsked(undefined);
  const converting = useRun(
    asked?.text === text &&
      (async (control) => {
        const result = await run('convert', text, {
          to: quantified ? 'qdimacs' : 'dimacs',
          ...control,
        });
        download(quantified ? 'formula.qdimacs' : 'formula.cnf', result.text);
        return result;
      }),
    [asked],
  );
  return { converting, start: () => setAsked({ text }) };
}
