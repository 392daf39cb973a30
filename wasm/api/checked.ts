import { PereborError } from '../engine/index.ts';
import { faultIn, type Option, type OptionTable } from '../options/index.ts';
import type { Control } from '../types/index.ts';

const CONTROL: Record<keyof Control, Option> = {
  signal: { kind: 'signal' },
  onProgress: { kind: 'callback' },
  timeout: { kind: 'duration' },
};

/** The options that are set. Throws a usage error at one that is unknown or has a wrong value. */
export function checked<Given extends object>(
  name: string,
  table: OptionTable,
  options: Given | undefined,
): Given {
  if (options != null && (typeof options !== 'object' || Array.isArray(options))) {
    throw new PereborError('usage', `The options of ${name} must be an object.`);
  }
  const given = Object.fromEntries(
    Object.entries(options ?? {}).filter(([, value]) => value != null),
  );
  const fault = faultIn(name, { ...table, ...CONTROL }, given);
  if (fault) throw new PereborError('usage', fault);
  return given as Given;
}
