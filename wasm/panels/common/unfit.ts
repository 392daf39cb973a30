import type { Label } from '../../figures/index.ts';
import type { Subject } from './panel.ts';

/** The `unfit` of a panel that takes only formulas without quantifiers. */
export const ifQuantified = ({ reading }: Subject): Label | undefined =>
  reading.quantified
    ? 'This view is about formulas without quantifiers. A quantified one has a game tree instead.'
    : undefined;
