import type { Procedure } from '../../../wasm/figures/index.ts';
import { Pseudocode } from '../../teach/index.ts';
import { Prose } from '../shared/prose.tsx';

export function ProcedureBox({ of: { name, given, source, lines, current } }: { of: Procedure }) {
  return (
    <Pseudocode
      title={
        <>
          {name}
          <span class="tree-arguments">
            <Prose>{given}</Prose>
          </span>
        </>
      }
      source={source}
      current={current}
      lines={lines.map(({ code, value, ...line }) => ({
        ...line,
        code: <Prose>{code}</Prose>,
        value: value && <Prose>{value}</Prose>,
      }))}
    />
  );
}
