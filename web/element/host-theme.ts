import type { Theme } from '../workspace/form.ts';

/** The host page's colour scheme, in a browser whose CSS cannot follow it. */
export function hostTheme(element: Element): Theme | undefined {
  if (CSS.supports('color', 'light-dark(red, red)')) return undefined;
  const schemes = getComputedStyle(element).colorScheme.split(' ');
  if (!schemes.includes('dark')) return 'light';
  return schemes.includes('light') ? 'auto' : 'dark';
}
