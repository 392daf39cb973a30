import { run } from '../engine/index.ts';
import type { Diagnostic } from '../types/index.ts';
import type { Source } from './source.ts';

const BEFORE = 60;
const AFTER = 40;

/** A file's control characters must not reach the terminal. */
export const printable = (text: string) =>
  text.replace(/\t/g, ' ').replace(/(?!\n)\p{Cc}/gu, '\ufffd');

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60\u{1f300}-\u{3ffff}]/u;

const columnsOf = (text: string) =>
  [...text.replace(/[\p{M}\p{Cf}]/gu, '')].reduce(
    (sum, letter) => sum + (WIDE.test(letter) ? 2 : 1),
    0,
  );

/** The line, or the part of it around the place, with a caret under the place. */
export function excerpt(text: string, { from, to }: Diagnostic): string[] {
  let before = /[^\r\n]*$/.exec(text.slice(Math.max(0, from - BEFORE - 1), from))![0];
  let after = /^[^\r\n]*/.exec(text.slice(from, from + AFTER + 1))![0];
  if (before.length > BEFORE) before = `…${before.slice(-BEFORE)}`;
  if (after.length > AFTER) after = `${after.slice(0, AFTER)}…`;
  const caret = '^'.padEnd(columnsOf(after.slice(0, to - from)), '~');
  return [`  ${before}${after}`, `  ${' '.repeat(columnsOf(before))}${caret}`];
}

/** As a compiler writes them: file:line:column: message. */
export async function describe(
  diagnostics: Diagnostic[],
  { name, input }: Source,
): Promise<string> {
  // A remark on the input as a whole has nothing to point at.
  const placed = ({ to }: Diagnostic) => to > 0;
  let text = typeof input === 'string' ? input : undefined;
  if (diagnostics.some(placed)) {
    text ??= (await run('decode', input).catch(() => undefined))?.text;
  }
  const lines = diagnostics.flatMap((diagnostic) => {
    const { line, column, severity, message, fix } = diagnostic;
    return [
      `${name}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${message}`,
      ...(text !== undefined && placed(diagnostic) ? excerpt(text, diagnostic) : []),
      ...(fix ? [`  Fix: ${fix.label}`] : []),
    ];
  });
  return lines.map((line) => `${printable(line)}\n`).join('');
}
