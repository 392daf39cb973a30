// Signs that Markdown or a typesetter has been at a formula that was written as bare text.
import { isTypeset } from './source-text.ts';

const COMMENTS = /\/\*.*?\*\/|(?:%|\/\/|# )[^\n]*|^c [^\n]*/gms;
const SIGNS: [RegExp, string][] = [
  [/[–—]/, 'a dash that may have been -- or ---'],
  [/[‘’“”«»…]/, 'typeset punctuation'],
  [/\u00a0/, 'a fixed space that may have been a backslash'],
  [/(?<![\\\d])\/(?!\\)/, 'a / that may have been /\\ or \\/'],
];

function signIn(element: Element): string | undefined {
  if (element.querySelector('script, textarea, pre, code') || isTypeset(element)) return undefined;
  const text = element.textContent;
  // A blank line ends the paragraph, and the element with it.
  if (element.parentElement?.localName === 'p' && /^\s*\n.*\S$/s.test(text))
    return 'no end, as if a blank line had cut it short';
  const bare = text.replace(COMMENTS, '');
  return SIGNS.find(([sign]) => sign.test(bare))?.[1];
}

export function tamperingWarning(element: Element): string | undefined {
  const sign = signIn(element);
  return (
    sign &&
    `The program that made this page may have changed the formula: it has ${sign}. ` +
      'Its author can prevent that by giving it in the formula attribute.'
  );
}
