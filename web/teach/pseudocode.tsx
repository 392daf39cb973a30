import './teach.css';

import type { Procedure } from '../../wasm/figures/index.ts';
import { Prose } from '../ui/index.ts';

/** A procedure with its current line lit. */
export function ProcedureBox({ of: { name, given, source, lines, current } }: { of: Procedure }) {
  return (
    <figure class="pseudocode">
      <figcaption>
        <span class="procedure">
          {name}
          <span class="arguments">
            <Prose>{given}</Prose>
          </span>
        </span>{' '}
        <cite>{source}</cite>
      </figcaption>
      <ol>
        {lines.map(({ id, indent = 0, code, value }) => (
          <li key={id} aria-current={id === current ? 'step' : undefined}>
            <span class="code" style={{ marginLeft: `${indent}em` }}>
              <Prose>{code}</Prose>
            </span>{' '}
            {value && (
              <span class="filled">
                <Prose>{value}</Prose>
              </span>
            )}
          </li>
        ))}
      </ol>
    </figure>
  );
}
