import { isOn } from '../../wasm/blocks/index.ts';

export type Theme = 'auto' | 'light' | 'dark';

/** How a playground is presented: what an embed's attributes say, apart from the view's state. */
export interface Form {
  compact: boolean;
  readonly: boolean;
  hideAnswer: boolean;
  /** Undefined follows the host page's colour scheme. */
  theme: Theme | undefined;
}

/** Reads a form from an element's attributes, or from the fields of an iframe's link. */
export function formOf(get: (name: string) => string | null | undefined): Form {
  const flag = (name: string) => isOn(get(name));
  return {
    compact: flag('compact'),
    readonly: flag('readonly') || flag('compact'),
    hideAnswer: flag('hide-answer'),
    theme: (['auto', 'light', 'dark'] as const).find((theme) => theme === get('theme')),
  };
}

export { FORM_KEYS as FORM_ATTRIBUTES } from '../../wasm/options/index.ts';
