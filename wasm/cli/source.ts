import { createReadStream } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { PereborError, TEXT_LIMIT, tooLarge } from '../engine/index.ts';
import { usageError } from './arguments.ts';

export interface Source {
  /** What messages call it. */
  name: string;
  input: string | Uint8Array;
}

/** "no such file or directory", without Node's code and system call around it. */
export function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** The text of -e, a file, or standard input. */
export async function readSource(operands: string[], text: string | undefined): Promise<Source> {
  if (operands.length + Number(text !== undefined) > 1) {
    throw usageError('Give one input: a file, - or -e TEXT. A text with spaces needs quotes.');
  }
  if (text !== undefined) return { name: '<text>', input: text };
  if (operands.length === 0 && process.stdin.isTTY) {
    throw usageError('Give a file, - for standard input, or -e TEXT.');
  }
  const [file = '-'] = operands;
  const name = file === '-' ? '<stdin>' : file;
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      length += chunk.length;
      if (length > TEXT_LIMIT) break;
      chunks.push(chunk);
    }
  } catch (error) {
    const hint = /[&|∧∨()]/.test(file) ? ' To give a formula, put -e before it.' : '';
    throw new PereborError('input', `Cannot read ${name}: ${causeOf(error)}.${hint}`);
  }
  if (length > TEXT_LIMIT) throw tooLarge();
  return { name, input: Buffer.concat(chunks) };
}
