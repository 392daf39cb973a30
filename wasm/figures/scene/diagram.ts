// What a drawn tree is made of. layout/tree.ts places it, and formats/dot.ts leaves that to Graphviz.
import type { Label } from './label.ts';
import type { Color, Dash } from './scene.ts';

/** The colours that have a wash to go with them. */
export type Tone = 'accent' | 'true' | 'false' | 'forced' | 'guessed';

export interface Edge {
  label?: Label;
  dash?: Dash;
  color?: Color;
  strong?: boolean;
}

export interface DiagramNode {
  id: string;
  /** Absent at the root. Children are drawn in the order of the list. */
  parent?: string;
  label: Label;
  /** For screen readers; the label by default. */
  description?: string;
  /** `round` by default. `bare` has no outline. */
  shape?: 'round' | 'square' | 'diamond' | 'hexagon' | 'bare';
  tone?: Tone;
  dash?: Dash;
  strong?: boolean;
  /** Small lines of text: under a node that has no children drawn, else beside it. */
  notes?: readonly Label[];
  /** The edge from the parent. */
  edge?: Edge;
  /** Has children that are not drawn, which a small triangle shows. */
  folded?: boolean;
  /** Shades the node with all below it. */
  region?: { color: Color; label?: Label };
}
