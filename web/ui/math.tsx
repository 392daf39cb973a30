import type { ComponentChildren } from 'preact';

import { inClauses } from '../../wasm/panels/index.ts';

const NAME = /([\p{L}_][\p{L}\p{M}\p{N}_]*(?:\[\d+\]|\.[\p{L}\p{N}_]+)*)/u;
const OPERATOR_WORDS = /^(?:and|or|xor|nand|nor|maj|ite|atleast|atmost|exactly|gate|let|vars)$/;

/** A variable as a book sets it: x12 is an italic x with a lowered 12, and q1_2 has a lowered 1,2. */
export function Name({ children: name }: { children: string }) {
  const [, stem = name, index] = /^(\p{L}+)_?(\d+(?:_\d+)*)$/u.exec(name) ?? [];
  return (
    <var>
      {stem}
      {index && <sub>{index.replaceAll('_', ',')}</sub>}
    </var>
  );
}

function withNames(text: string): ComponentChildren {
  const parts = text.split(NAME);
  const isName = (part: string, at: number) =>
    at % 2 === 1 &&
    !OPERATOR_WORDS.test(part) &&
    !/gate\[\d*$/.test(parts.slice(at - 2, at).join(''));
  return parts.map((part, at) => (isName(part, at) ? <Name key={at}>{part}</Name> : part));
}

/** A formula as the core writes it. Its names are set as variables, and a short clause is not broken. */
export function Formula({ children: text }: { children: string }) {
  return (
    <span class="math formula">
      {inClauses(text).map((part, at) =>
        at % 2 === 1 ? (
          <span key={at} class="math">
            {withNames(part)}
          </span>
        ) : (
          withNames(part)
        ),
      )}
    </span>
  );
}

/** 2ⁿ and its like. */
export function Power({ base = 2, children }: { base?: number; children: ComponentChildren }) {
  return (
    <span class="math">
      {base}
      <span class="unseen"> to the power </span>
      <sup>{children}</sup>
    </span>
  );
}

/** A truth value in its colour. */
export function Truth({ value }: { value: boolean }) {
  return <span class={`truth ${value ? 'true' : 'false'}`}>{value ? 1 : 0}</span>;
}
