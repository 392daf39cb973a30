import { formatCount } from '../../wasm/numbers/index.ts';
import { type Reading, terms } from '../../wasm/panels/index.ts';
import { Facts, Formula, Term } from '../ui/index.ts';
import { useStage } from '../ui/stage.ts';

const FORMATS: Record<Reading['format'], string> = {
  formula: '',
  dimacs: 'DIMACS',
  qdimacs: 'QDIMACS',
  qcir: 'QCIR',
  dnf: 'DIMACS DNF',
  aiger: 'AIGER',
  bench: 'ISCAS BENCH',
};
// A formula that cannot be shown whole is not worth many lines.
const LONGEST_WHOLE = 360;
const START = 140;

/** Such as "q: 8 × 8", or "e: 5 of 4 × 3" where some are missing. */
function familyFact({ name, sizes, variables }: Reading['families'][number]) {
  const grid = sizes.map((size) => formatCount(size)).join(' × ');
  const whole = sizes.reduce((product, size) => product * size, 1) === variables;
  const count = formatCount(variables);
  return [
    <>
      <Formula>{name}</Formula>:
    </>,
    whole ? grid || count : `${count} of ${grid}`,
  ] as const;
}

export const isCut = ({ readAs }: Reading): boolean => readAs.length > LONGEST_WHOLE;

/** How the text was understood. */
export function ReadAs({ reading }: { reading: Reading }) {
  const { compact, paused } = useStage();
  const { readAs, format, notation, clauses, projected, weighted } = reading;
  const kind = [
    projected && 'projected',
    weighted && 'weighted',
    notation || FORMATS[format],
  ].filter(Boolean);
  const cut = isCut(reading);

  return (
    <div class={paused ? 'read-as stale' : 'read-as'}>
      {!compact && <h2 class="label">Read as {kind.join(' ')}</h2>}
      <p>
        <Formula>{cut ? `${readAs.slice(0, START).replace(/\S{0,40}$/, '')}…` : readAs}</Formula>
        {(cut || reading.truncated) && <span class="caption"> (only the start is shown)</span>}
      </p>
      {!compact && (
        <Facts
          items={[
            [
              <Term of={terms.variables}>
                {reading.parameters.length > 0 ? 'variables' : <var>n</var>}
              </Term>,
              formatCount(reading.variables),
            ],
            format !== 'formula' && clauses !== null && ['clauses', formatCount(clauses)],
            ...reading.families.map(familyFact),
          ]}
        />
      )}
    </div>
  );
}
