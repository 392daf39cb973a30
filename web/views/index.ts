import { countView } from './count/index.tsx';
import { ppszView } from './ppsz/index.tsx';
import { qbfView } from './qbf/index.tsx';
import { shrinkageView } from './shrinkage/index.tsx';
import { simplifyView } from './simplify/index.tsx';
import { treeView } from './tree/index.tsx';
import type { ViewKeys } from '../../wasm/options/index.ts';
import type { View } from '../ui/view.ts';

function checkedValues({ values }: ViewKeys): View['values'] {
  const entries = Object.entries(values).map(([key, allowed]) => [
    key,
    'fits' in allowed ? allowed.wanted === 'a whole number' && 'integer' : allowed,
  ]);
  return Object.fromEntries(entries.filter(([, allowed]) => allowed));
}

export const views: readonly View[] = [
  countView,
  treeView,
  simplifyView,
  shrinkageView,
  ppszView,
  qbfView,
].map((view) => ({ ...view, values: checkedValues(view) }));

export function viewNamed(name: string | null | undefined): View | undefined {
  return views.find((view) => view.name === name?.toLowerCase());
}

export function keysOf(view: View): string[] {
  return [...view.options, ...view.position];
}
