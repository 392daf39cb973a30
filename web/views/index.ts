import { countView } from './count/index.tsx';
import { ppszView } from './ppsz/index.tsx';
import { qbfView } from './qbf/index.tsx';
import { shrinkageView } from './shrinkage/index.tsx';
import { simplifyView } from './simplify/index.tsx';
import { treeView } from './tree/index.tsx';
import type { View } from '../ui/view.ts';

export const views: readonly View[] = [
  countView,
  treeView,
  simplifyView,
  shrinkageView,
  ppszView,
  qbfView,
];

export function viewNamed(name: string | null | undefined): View | undefined {
  return views.find((view) => view.name === name?.toLowerCase());
}

export function keysOf(view: View): string[] {
  return [...view.options, ...view.position];
}
