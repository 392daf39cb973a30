// The attributes of <perebor-playground>, and what can be wrong with them.
import { readParams } from '../link/index.ts';
import { FORM_KEYS, SHARED_KEYS, slipsIn, strangersIn, viewOf, VIEWS } from '../options/index.ts';

/** By name. An empty value is a flag. */
export type Attributes = Readonly<Record<string, string>>;

/** What is wrong with the attribute `key`. */
export interface Slip {
  key: string;
  message: string;
}

/** Those that say nothing of what the view shows. */
export const ELEMENT_KEYS = ['view', 'formula', 'src', 'site', 'loading', 'id', 'class'];
export const FLAGS = ['compact', 'readonly', 'hide-answer'];

export const isOn = (flag: string | null | undefined): boolean =>
  !/^(false|0)$/i.test(flag ?? 'false');

export const THEMES = ['light', 'dark', 'auto'];

type Choices = Partial<Record<string, readonly string[]>>;

const CHOICES: Choices = {
  view: VIEWS.map(({ name }) => name),
  theme: THEMES,
  loading: ['eager', 'lazy'],
};

/** What the value must be, if it is not that. */
function wanted(key: string, value: string, lists: Choices, flags: string[]): string | undefined {
  const choices = Object.hasOwn(lists, key) ? lists[key] : undefined;
  if (choices && !choices.includes(value)) return `one of ${choices.join(', ')}`;
  if (flags.includes(key) && !RegExp(`^(|true|false|[01]|${key})$`, 'i').test(value))
    return 'true or false';
  if (key === 'params' && !readParams(value)) return 'a list such as n=8,m=3';
  // A block is text to a sanitiser, so it must not be a way to a javascript: link.
  if (key === 'site' && /^(?!https?:|file:)[^/?#]*:/i.test(value)) return 'the address of a page';
  return undefined;
}

/** The slip, if there is one, in a value that must be a flag or one of a list. */
export function slipIn(key: string, value: string, lists: Choices, flags: string[]): Slip[] {
  const must = wanted(key, value, lists, flags);
  const message = `The option ${key} must be ${must}, not “${value.slice(0, 40)}”.`;
  return must ? [{ key, message }] : [];
}

export function slipsInFigure(attributes: Attributes): Slip[] {
  const view = viewOf(attributes);
  const others = [...SHARED_KEYS, ...FORM_KEYS, ...ELEMENT_KEYS];
  return Object.entries(attributes).flatMap(([key, value]) => {
    const slips = slipIn(key, value, CHOICES, FLAGS);
    if (slips.length > 0) return slips;
    // Beside an unknown view, a key is wrong only if no view takes it.
    const verdicts = (view ? [view] : VIEWS).map((one) => [
      ...strangersIn({ [key]: value }, one, others, 'refused'),
      ...slipsIn({ [key]: value }, one, 'refused'),
    ]);
    return verdicts.every(({ length }) => length > 0) ? { key, message: verdicts[0][0] } : [];
  });
}
