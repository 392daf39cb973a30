import './teach.css';

import type { ComponentChildren } from 'preact';

import type { Procedure } from '../../wasm/figures/index.ts';
import { Prose } from '../ui/index.ts';

export interface Line<Id extends string = string> {
  id: Id;
  indent?: number;
  /** Keywords in <b>, and variables in <var>. */
  code: ComponentChildren;
  /** What the line comes to at the present step, such as "x = y₂". */
  value?: ComponentChildren;
}

interface Props<Id extends string> {
  /** The paper's name for the procedure, with its arguments. */
  title: ComponentChildren;
  /** The author and section. */
  source: string;
  lines: readonly Line<Id>[];
  current?: Id | undefined;
}

/** A procedure with its current line lit. */
export function Pseudocode<Id extends string>({ title, source, lines, current }: Props<Id>) {
  return (
    <figure class="pseudocode">
      <figcaption>
        <span class="procedure">{title}</span> <cite>{source}</cite>
      </figcaption>
      <ol>
        {lines.map(({ id, indent = 0, code, value }) => (
          <li key={id} aria-current={id === current ? 'step' : undefined}>
            <span class="code" style={{ marginLeft: `${indent}em` }}>
              {code}
            </span>{' '}
            {(value || value === 0) && <span class="filled">{value}</span>}
          </li>
        ))}
      </ol>
    </figure>
  );
}

export function ProcedureBox({ of: { name, given, source, lines, current } }: { of: Procedure }) {
  return (
    <Pseudocode
      title={
        <>
          {name}
          <span class="arguments">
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
