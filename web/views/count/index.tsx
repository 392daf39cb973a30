import './count.css';

import { useState } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import { COUNT_VIEW } from '../../../wasm/options/index.ts';
import { welcome } from '../../examples/counting.ts';
import {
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
import { choiceOf, integerOf, type ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect } from '../shared/controls.tsx';
import { Answer } from './answer.tsx';
import { MOST_TABULATED, SampleModel, TruthTable } from './assignments.tsx';
import { Race } from './race.tsx';

const { values } = COUNT_VIEW;

export const countView = {
  ...COUNT_VIEW,
  title: 'Count',
  Body: (props: ViewProps) =>
    props.reading.quantified ? <Quantified {...props} /> : <Count {...props} />,
};

function Quantified({ open, compact }: ViewProps) {
  const toQbf = !compact && (
    <Button kind="primary" onClick={() => open({ view: 'qbf' })}>
      Decide it in the QBF view
    </Button>
  );
  return (
    <NotApplicable actions={toQbf} example={{ ...welcome, view: 'count', state: {} }}>
      This formula is quantified, so it is simply true or false and has no models to count.
    </NotApplicable>
  );
}

function Count(view: ViewProps) {
  const { text, reading, state, setState } = view;
  const n = reading.variables;
  const algorithm = choiceOf(state.algorithm, values.algorithm);
  const k = algorithm === 'cks' ? integerOf(state.k, 0, n) : undefined;
  const counting = useQuery('count', { algorithm, k });
  const dimacs = useDimacsDownload(text);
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
        <Button title="With the same count, for a native counter" onClick={dimacs.start}>
          Download as DIMACS
        </Button>
      </Controls>
      <Outcome run={dimacs.converting} doing="Converting">
        {({ warnings }) => <Warnings of={warnings} />}
      </Outcome>
      <Outcome run={counting} doing="Counting" remedy={toAuto}>
        {(result) => (
          <>
            <Warnings of={result.warnings} />
            <Answer result={result} />
            {n > 0 && (result.count !== 0n || reading.weighted) && (
              <Section title="A satisfying assignment">
                <SampleModel reading={reading} />
              </Section>
            )}
            {n > 0 && (
              <div class="count-more">
                {result.type === 'mc' && (
                  <Section title="The race">
                    <Race
                      text={text}
                      expected={result}
                      limit={choiceOf(state.limit, values.limit)}
                      onLimit={(limit) => setState({ limit })}
                    />
                  </Section>
                )}
                {n <= MOST_TABULATED && (
                  <Section title="Truth table">
                    <TruthTable />
                  </Section>
                )}
              </div>
            )}
          </>
        )}
      </Outcome>
    </>
  );
}

function useDimacsDownload(text: string) {
  const [asked, setAsked] = useState<{ text: string }>();
  // Forgotten on an edit, or undoing the edit would download the file again.
  if (asked && asked.text !== text) setAsked(undefined);
  const converting = useRun(
    asked?.text === text &&
      (async (control) => {
        const result = await run('convert', text, { to: 'dimacs', ...control });
        download('formula.cnf', result.text);
        return result;
      }),
    [asked],
  );
  return { converting, start: () => setAsked({ text }) };
}
