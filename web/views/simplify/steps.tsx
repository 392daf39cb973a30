import { useLayoutEffect, useRef } from 'preact/hooks';

import { terms } from '../../../wasm/panels/index.ts';
import { type Derivation, rowText, stepName } from '../../../wasm/panels/simplify/index.ts';
import type { SimplifyStep } from '../../../wasm/types/index.ts';
import { Formula, Prose, Scroller, Term } from '../../ui/index.ts';
import { Bar } from '../shared/bar.tsx';

// Of a long derivation, only the rows around the present step are drawn.
const ROWS_AROUND = 60;

export function StepTable(props: { result: Derivation; onStep: (step: number) => void }) {
  const { result, onStep } = props;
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
                  <Prose>{stepName(result, one)}</Prose>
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
