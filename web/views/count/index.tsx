import './count.css';
import './models.css';

import { useState } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import { COUNT_VIEW } from '../../../wasm/options/index.ts';
import { lookOf, type parts, partsAfter, total } from '../../../wasm/panels/count/index.ts';
import { choiceOf } from '../../../wasm/panels/index.ts';
import type { CountResult } from '../../../wasm/types/index.ts';
import { Fields, Options } from '../../frame/index.ts';
import {
  Aside,
  Button,
  download,
  NumberField,
  Outcome,
  Section,
  Select,
  Undo,
  useLoad,
  useRun,
  Warnings,
} from '../../ui/index.ts';
import type { ViewOf, ViewProps } from '../../ui/view.ts';
import { Answer } from './answer.tsx';
import { AssumedValues, type Assumptions, assumptionsOf } from './assumptions.tsx';
import { Models } from './models.tsx';
import { Race } from './race.tsx';
import { Sequence } from './sequence.tsx';
import { Shares } from './shares.tsx';
import { TruthTable } from './truth-table.tsx';
import { WriteExercise } from './write.tsx';

const { values } = COUNT_VIEW;
/** With more variables, the full window has no room for these beside the race. */
const MOST_PRESENTED = { table: 3, shares: 6 };
const SAME_COUNT = 'With the same count, for a native counter';

export const countView: ViewOf<typeof parts> = {
  ...COUNT_VIEW,
  title: 'Count',
  panels: { count: { title: 'Count', Body: Count, algorithms: values.algorithm } },
  tasks: { write: { title: 'Write a formula', Body: WriteExercise } },
};

const hasRace = ({ type }: CountResult, { reading }: ViewProps) =>
  type === 'mc' && !reading.quantified;

function Count(view: ViewProps) {
  const { text, reading, state, setState } = view;
  const n = reading.free;
  const { algorithm, k } = total.settings(view);
  const limit = choiceOf(state.limit, values.limit);
  const assumptions = assumptionsOf(view);
  const assuming = assumptions.literals.length > 0;
  const counting = useLoad(total, view);
  const dimacs = useDimacsDownload(text, reading.quantified);
  const toAuto = algorithm !== 'auto' && (
    <Button onClick={() => setState({ algorithm: undefined })}>Let Perebor choose</Button>
  );

  return (
    <>
      <Fields>
        <Button title={reading.quantified ? undefined : SAME_COUNT} onClick={dimacs.start}>
          Download as {reading.quantified && 'Q'}DIMACS
        </Button>
      </Fields>
      <Options keys={['k', 'limit']}>
        {algorithm === 'cks' && (
          <NumberField
            label={
              <>
                Cut at <var>k</var>
              </>
            }
            value={k ?? counting.result?.result.k}
            min={0}
            max={n}
            onChange={(value) => setState({ k: String(value) })}
          />
        )}
        <Select
          label="Time for each in the race"
          value={limit}
          options={values.limit.map((seconds) => [seconds, `${seconds} s`] as const)}
          onChange={(limit) => setState({ limit })}
        />
      </Options>
      <Outcome run={dimacs.converting} doing="Converting">
        {({ warnings }) => <Warnings of={warnings} />}
      </Outcome>
      <Outcome run={counting} doing="Counting" remedy={toAuto}>
        {({ result, exact }) => (
          <>
            <Warnings of={result.warnings} />
            <Answer total={{ result, exact }} view={view}>
              <AssumedValues of={assumptions} />
            </Answer>
            <ModelsAndShares view={view} result={result} assumptions={assumptions} />
            {n > 0 && (
              <div class="count-more">
                {hasRace(result, view) && (
                  <Section title="The race" minor={reading.parameters.length > 0}>
                    <Race
                      text={text}
                      variables={n}
                      expected={assuming ? undefined : result.count}
                      limit={limit}
                    />
                  </Section>
                )}
                {partsAfter(result, reading).hasTable && (
                  <Section
                    title="Truth table"
                    essential={lookOf(result, view) === 'table'}
                    minor={n > MOST_PRESENTED.table && !view.compact}
                  >
                    <TruthTable {...view} />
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
  const { models, hasModel, hasShares } = partsAfter(result, view.reading);
  const last = assumptions.literals.at(-1);
  if (models === 0n && last) return <Undo does={() => assumptions.set(last[0], undefined)} />;
  if (!hasModel) return null;
  // The figure-only form shows what a printed figure does.
  const look = lookOf(result, view);
  const { reading, compact } = view;
  const racing = !compact && hasRace(result, view) && reading.parameters.length === 0;
  const crowded = racing && reading.free > MOST_PRESENTED.shares;
  return (
    <div class="count-models">
      <Section title="Models" essential={look === 'model'}>
        <Models view={view} assumptions={assumptions} total={models} />
      </Section>
      {hasShares && (
        <Section title="Variables" essential={look === 'shares'} minor={crowded}>
          <Shares view={view} total={result} assumptions={assumptions} />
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
