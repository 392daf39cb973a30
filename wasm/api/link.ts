import { PereborError, run, warning } from '../engine/index.ts';
import { DEFAULT_PORT, PARAMS_KEY, writeParams } from '../link/index.ts';
import {
  FORM_KEYS,
  LINK,
  type OptionsOf,
  readingOf,
  SHARED_KEYS,
  slipsIn,
  strangersIn,
  VIEWS,
} from '../options/index.ts';
import { addressOf } from '../panels/index.ts';
import type { Control, Diagnostic, Input, Warned } from '../types/index.ts';
import { checked } from './checked.ts';

const STATE_KEY = /^[a-z][a-z\d-]*$/;
const LONGEST_SAFE_LINK = 2000;

export interface LinkOptions extends OptionsOf<typeof LINK>, Control {
  /** The view's state, such as `algorithm` or `step`. A list is written with commas. */
  [key: string]: unknown;
}

export interface LinkResult extends Warned {
  url: string;
}

/** What the page will say of the state when it opens the link. */
function remarksOn(state: Record<string, string>, name: LinkOptions['view'], base: string) {
  const view = VIEWS.find((one) => one.name === name) ?? VIEWS[0];
  const form = /\bembed(\.html)?([?#]|$)/.test(base) ? FORM_KEYS : [];
  return [...strangersIn(state, view, [...SHARED_KEYS, ...form]), ...slipsIn(state, view)];
}

/** A link that opens the text in the page. Errors in the text or the state are only warnings. */
export async function link(input: Input, options?: LinkOptions): Promise<LinkResult> {
  const keys = Object.keys(options ?? {}).filter((key) => STATE_KEY.test(key));
  const stateKeys = Object.fromEntries(keys.map((key) => [key, { kind: 'state' } as const]));
  const {
    base = `http://127.0.0.1:${DEFAULT_PORT}/`,
    view,
    params = {},
    signal,
    onProgress,
    timeout,
    ...rest
  } = checked('link', { ...stateKeys, ...LINK }, options);
  const control = { signal, onProgress, timeout };
  const { text } = await run('decode', input, control);
  const state = Object.fromEntries(
    Object.entries(rest).map(([key, value]) => [key, String(value)]),
  );
  const values = Object.keys(params).length > 0 && { [PARAMS_KEY]: writeParams(params) };
  const url = await addressOf({ text, view, state: { ...state, ...values } }, base);
  const { warnings } = await run('read', text, { ...readingOf(rest), params, ...control }).catch(
    (error) => {
      if (!(error instanceof PereborError && error.kind === 'input')) throw error;
      return {
        warnings: error.diagnostics.map((one): Diagnostic => ({ ...one, severity: 'warning' })),
      };
    },
  );
  const remarks = remarksOn(state, view, base);
  if (url.length > LONGEST_SAFE_LINK) {
    remarks.push(
      `The link has ${url.length} characters, and mail or chat may cut it short. Send the file instead.`,
    );
  }
  return { url, warnings: [...warnings, ...remarks.map(warning)] };
}
