import type { FrozenTree } from '../../types/index.ts';
import type { DiagramNode } from '../scene/diagram.ts';
import { plainText, type Label } from '../scene/label.ts';
import type { Scene } from '../scene/scene.ts';
import { clauseOf, nameOf } from './trace-moment.ts';
import { layoutTree } from '../layout/tree.ts';

// A larger tree has room only for its clauses' numbers.
const SMALL_TREE = 16;
const LONGEST_CLAUSE = 5;

/** A vertex's id is its index. */
export function frozenTreeScene(tree: FrozenTree): Scene {
  const { vertices, names, order } = tree;
  const inCut = new Set(tree.cut?.vertices);
  const escaping = new Set(tree.escape);
  const clauses = new Map(tree.clauses.map(({ number, literals }) => [number, literals]));
  const early = new Set(order.slice(0, order.indexOf(tree.step.variable)));
  const above = new Set([0]);

  function clauseNotes(number: number | null): Label[] {
    if (number === null) return [];
    const literals = clauses.get(number) ?? [];
    const spelled = vertices.length <= SMALL_TREE && literals.length <= LONGEST_CLAUSE;
    return spelled ? [`clause ${number}`, clauseOf(names, literals)] : [String(number)];
  }

  const nodes = vertices.map(({ parent, literal, clause }, at): DiagramNode => {
    const label = literal === null ? 'κ' : nameOf(names, Math.abs(literal));
    const node = { id: String(at), label, notes: clauseNotes(clause) };
    if (at === 0) return { ...node, strong: true, description: `Root ${plainText(label)}` };

    const isEarly = literal === null || early.has(Math.abs(literal));
    const reached = tree.cut !== null && above.has(parent);
    if (reached && !inCut.has(at)) above.add(at);
    const when = literal === null ? 'a dummy' : `${isEarly ? 'before' : 'after'} the root`;
    return {
      ...node,
      parent: String(parent),
      description: `${plainText(label)}, ${when}${inCut.has(at) ? ', in the cut' : ''}`,
      shape: isEarly ? 'square' : 'round',
      tone: inCut.has(at) ? 'forced' : escaping.has(at) ? 'guessed' : undefined,
      strong: inCut.has(at),
      dash: escaping.has(at) ? 'dashed' : undefined,
      edge: escaping.has(at)
        ? { color: 'guessed', dash: 'dashed', strong: true }
        : reached
          ? { color: 'forced', strong: true }
          : undefined,
    };
  });
  return layoutTree(nodes, `The frozen tree of ${tree.step.name}`, 76);
}
