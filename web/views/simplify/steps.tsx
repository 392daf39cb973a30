import { useLayoutEffect, useRef } from 'preact/hooks';

import { shortened } from '../../../wasm/figures/index.ts';
import { terms } from '../../../wasm/panels/index.ts';
import type { SimplifyResult, SimplifyStep } from '../../../wasm/types/index.ts';
import { Formula, Name, Scroller, Term, Truth } from '../../ui/index.ts';
import { Bar } from '../shared/bar.tsx';
import { Pattern, ruleName } from './rules.tsx';

// Of a long derivation, only the rows around the present step are drawn.
const ROWS_AROUND = 60;
// Past this many characters, a row shows only what its step changed.
const LONGEST_FORMULA = 120;
const LONGEST_PART = 40;

interface Props {
  result: SimplifyResult;
  /** The literals that are set, by number. */
  set: number[];
}

function StepName({ result, set, step }: Props & { step: SimplifyStep }) {
  if (step.kind === 'start') return <>start</>;
  if (step.kind === 'rule') return <>{ruleName(step.rule!)}</>;
  const literal = set[step.index!];
  const name = result.variables.find(({ variable }) => variable === Math.abs(literal))?.name ?? '';
  return (
    <span class="math">
      set <Name>{name}</Name> = <Truth value={literal > 0} />
    </span>
  );
}

/** Says what the next step will do to the figure, whose marked nodes it acts on. */
export function NextStep({ result, set }: Props) {
  const { steps, step } = result;
  const next = steps[step + 1];
  if (!next) {
    const over = steps[step].size === 0;
    return (
      <div class="simplify-next">
        <p>
          <strong>{over ? 'The formula is constant.' : 'No rule applies.'}</strong>{' '}
          {over ? 'A decision tree would have a leaf here.' : 'Click a leaf to make it true.'}
        </p>
      </div>
    );
  }
  return (
    <div class="simplify-next">
      <p>
        <strong>
          Next: <StepName result={result} set={set} step={next} />
        </strong>
        {next.pattern && (
          <span class="muted">
            , <Pattern>{next.pattern}</Pattern>
          </span>
        )}
      </p>
      {next.kind === 'rule' ? (
        <p>
          <Formula>{shortened(next.before!, LONGEST_FORMULA)}</Formula>{' '}
          <span class="muted">becomes</span>{' '}
          <Formula>{shortened(next.after!, LONGEST_FORMULA)}</Formula>
        </p>
      ) : (
        <p>Each of the variable’s leaves becomes a constant.</p>
      )}
    </div>
  );
}

function rowText({ formula, before, after }: SimplifyStep): string {
  if (formula.length <= LONGEST_FORMULA || !before || !after)
    return shortened(formula, LONGEST_FORMULA);
  return `… ${shortened(before, LONGEST_PART)}  ↦  ${shortened(after, LONGEST_PART)} …`;
}

export function StepTable({ result, set, onStep }: Props & { onStep: (step: number) => void }) {
  const { steps, step, algorithm } = result;
  const weighed = algorithm !== 'santhanam';
  const measure = ({ size, weight }: SimplifyStep) => (weighed ? weight : size);
  const most = Math.max(...steps.map((one) => measure(one) ?? 0));
  const first = Math.max(0, step - ROWS_AROUND);
  const current = useRef<HTMLTableRowElement>(null);
  useLayoutEffect(() => {
    const row = current.current!;
    const scroller = row.closest('.scroller')!;
    const latest = row.offsetTop + 2 * row.offsetHeight - scroller.clientHeight;
    scroller.scrollTop = Math.min(
      row.offsetTop - row.offsetHeight,
      Math.max(latest, scroller.scrollTop),
    );
  }, [step]);

  return (
    <Scroller label="All steps">
      <table class="simplify-steps">
        <thead>
          <tr>
            <th scope="col">step</th>
            <th scope="col">formula</th>
            <th scope="col" colSpan={weighed ? 1 : 2} class={weighed ? 'number' : undefined}>
              <Term of={terms.size} />
            </th>
            {weighed && (
              <th scope="col" colSpan={2}>
                <Term of={algorithm === 'cks' ? terms.weight : terms.gateWeight} />
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {steps.slice(first, step + ROWS_AROUND).map((one, offset) => {
            const at = first + offset;
            return (
              <tr
                key={at}
                ref={at === step ? current : undefined}
                aria-current={at === step ? 'step' : undefined}
                onClick={() => onStep(at)}
              >
                <th scope="row">
                  <span class="muted simplify-number">{at}</span>{' '}
                  <StepName result={result} set={set} step={one} />
                </th>
                <td class="simplify-wide">
                  <Formula>{rowText(one)}</Formula>
                </td>
                <td class="number">{one.size}</td>
                {weighed && <td class="number">{one.weight?.toFixed(2) ?? '–'}</td>}
                <td>
                  {measure(one) !== null && <Bar share={measure(one)! / most} faint={at > step} />}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}
