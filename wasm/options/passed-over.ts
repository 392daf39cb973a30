// What the page and a printed figure both say of the parts of a link that they pass over.
import { VIEWS } from './catalogue.ts';
import { quoted } from './state.ts';

export const unknownView = (view: string): string =>
  `There is no view ${quoted(view)}. The views are ${VIEWS.map(({ name }) => name).join(', ')}.`;

export const unreadableParams = (list: string): string =>
  `The option params must be a list such as n=8,m=3. ${quoted(list)} is ignored.`;

export const absentChoice = (kind: 'parameter' | 'output', name: string): string =>
  `The text has no ${kind} ${quoted(name)}, so that choice is ignored.`;
