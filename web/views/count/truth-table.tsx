import { Name, Outcome, Scroller, Truth, useQuery } from '../../ui/index.ts';
import type { Assumptions } from './assumptions.tsx';

export const MOST_TABULATED = 8;

const bitOf = (row: number, at: number, names: readonly string[]) =>
  (row >> (names.length - 1 - at)) & 1;

/** The formula's own values. Rows that the assumptions rule out are faded. */
export function TruthTable({ assumptions }: { assumptions: Assumptions }) {
  const isRuledOut = (row: number, names: readonly string[]) =>
    names.some((name, at) => assumptions.valueOf(name) === !bitOf(row, at, names));
  return (
    <Outcome run={useQuery('truthTable', {})}>
      {({ names, values }) => (
        <Scroller label="The truth table">
          <table class="count-truth">
            <thead>
              <tr>
                {names.map((name) => (
                  <th key={name}>
                    <Name>{name}</Name>
                  </th>
                ))}
                <th>formula</th>
              </tr>
            </thead>
            <tbody>
              {Array.from(values, (value, row) => (
                <tr key={row} data-value={value} data-ruled-out={isRuledOut(row, names)}>
                  {names.map((name, at) => (
                    <td key={name}>{bitOf(row, at, names)}</td>
                  ))}
                  <td>
                    <Truth value={value === '1'} />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
    </Outcome>
  );
}
