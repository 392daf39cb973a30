import { assumedIn, truthTable } from '../../../wasm/panels/count/index.ts';
import { Name, Outcome, Scroller, Truth, useLoad } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

/** Rows that the assumptions rule out are faded. */
export function TruthTable(view: ViewProps) {
  const { valueOf } = assumedIn(view.state);
  const isRuledOut = (bits: number[], names: readonly string[]) =>
    names.some((name, at) => valueOf(name) === !bits[at]);
  return (
    <Outcome run={useLoad(truthTable, view)}>
      {({ names, rows }) => (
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
              {rows.map(({ bits, value }, row) => (
                <tr key={row} data-value={+value} data-ruled-out={isRuledOut(bits, names)}>
                  {names.map((name, at) => (
                    <td key={name}>{bits[at]}</td>
                  ))}
                  <td>
                    <Truth value={value} />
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
