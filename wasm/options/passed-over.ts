// What the page and a printed figure both say of the parts of a link that they pass over.
import { VIEWS } from './catalogue.ts';
import { type Fate, quoted, wrongValue } from './state.ts';

export const unknownView = (view: string): string =>
  `There is no view ${quoted(view)}. The views are ${VIEWS.map(({ name }) => name).join(', ')}.`;

export const unreadableParams = (list: string, fate: Fate = 'ignored'): string =>
  wrongValue('params', 'a list such as n=8,m=3', list, fate);

export const absentChoice = (
  kind: 'parameter' | 'output',
  name: string,
  fate: Fate = 'ignored',
): string =>
  `The text has no ${kind} ${quoted(name)}${fate === 'ignored' ? ', so that choice is ignored' : ''}.`;
