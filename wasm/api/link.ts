import { DEFAULT_PORT, encodeLink } from '../link/index.ts';
import { PereborError, run } from '../engine/index.ts';
import { checked, type OptionKinds } from '../options/index.ts';
import type { Control, Diagnostic, Input, Warned } from '../types/index.ts';

const VIEWS = ['count', 'tree', 'simplify', 'shrinkage', 'ppsz', 'qbf'] as const;
const STATE_KEY = /^[a-z][a-z\d-]*$/;
const LONGEST_SAFE_LINK = 2000;

export interface LinkOptions extends Control {
  /** The address of a copy of the site; that of `perebor serve` by default. */
  base?: string;
  view?: (typeof VIEWS)[number];
  /** The view's state, such as `algorithm` or `step`. A list is written with commas. */
  [key: string]: unknown;
}

export interface LinkResult extends Warned {
  url: string;
}

function warning(message: string): Diagnostic {
  return { severity: 'warning', message, line: 1, column: 1, from: 0, to: 0 };
}

/** A link that opens the text in the page. Errors in the text are only warnings here. */
export async function link(input: Input, options?: LinkOptions): Promise<LinkResult> {
  const keys = Object.keys(options ?? {}).filter((key) => STATE_KEY.test(key));
  const kinds: OptionKinds = {
    ...Object.fromEntries(keys.map((key) => [key, 'state'])),
    base: 'string',
    view: 'string',
  };
  const given: LinkOptions = checked('link', kinds, options);
  const {
    base = `http://127.0.0.1:${DEFAULT_PORT}/`,
    view,
    signal,
    onProgress,
    timeout,
    ...rest
  } = given;
  if (view !== undefined && !VIEWS.includes(view)) {
    throw new PereborError('usage', `The option view must be one of ${VIEWS.join(', ')}.`);
  }
  const control = { signal, onProgress, timeout };
  const { text } = await run('decode', input, control);
  const state = Object.fromEntries(
    Object.entries(rest).map(([key, value]) => [key, String(value)]),
  );
  const url = await encodeLink({ text, view, state }, base);
  const { warnings } = await run('read', text, control).catch((error) => {
    if (!(error instanceof PereborError && error.kind === 'input')) throw error;
    return {
      warnings: error.diagnostics.map((one): Diagnostic => ({ ...one, severity: 'warning' })),
    };
  });
  if (url.length > LONGEST_SAFE_LINK) {
    warnings.push(
      warning(
        `The link has ${url.length} characters, and mail or chat may cut it short. Send the file instead.`,
      ),
    );
  }
  return { url, warnings };
}
