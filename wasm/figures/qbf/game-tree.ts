import type { GameNode, Turn } from '../../types/index.ts';
import type { DiagramNode } from '../scene/diagram.ts';
import { plainText, shortened, variable, type Label } from '../scene/label.ts';
import type { Scene } from '../scene/scene.ts';
import { layoutTree } from '../layout/tree.ts';

export const QUANTIFIER = { exists: '∃', forall: '∀' } as const;

const LONGEST_NAME = 14;
const VISITS = {
  unknown: '',
  searched: '',
  hit: ', found in the table',
  skipped: ', not visited by the search',
};

/** The root's path is empty, which cannot be an item's id. */
export const idOfPath = (path: string): string => `p${path}`;
export const pathOfId = (id: string): string => id.slice(1);

export const turnLabel = ({ player, name }: Turn): Label => [
  QUANTIFIER[player],
  variable(shortened(name, LONGEST_NAME)),
];

export function gameDiagramNode(node: GameNode, marked: boolean): DiagramNode {
  const { path, turn, value, visit, onStrategy } = node;
  const label = turn ? turnLabel(turn) : node.formula;
  const truth = value === null ? 'unknown' : String(value);
  const move = path.at(-1);
  const outline = turn?.player === 'forall' ? 'square' : 'round';
  return {
    id: idOfPath(path),
    parent: move && idOfPath(path.slice(0, -1)),
    label,
    description: [
      move ? `After ${[...path].join(', ')}: ` : 'Root: ',
      turn ? `${plainText(label)}, ${truth}` : truth,
      VISITS[visit],
      move && onStrategy ? ', on the winning strategy' : '',
    ].join(''),
    shape: turn || visit === 'skipped' ? outline : 'bare',
    tone: value === null ? undefined : value ? 'true' : 'false',
    dash: visit === 'skipped' ? 'dotted' : undefined,
    strong: marked,
    notes: turn ? [truth, ...(visit === 'hit' ? [{ text: 'table hit', bold: true }] : [])] : [],
    folded: turn !== null && !node.open,
    edge: {
      label: move,
      dash: move === '0' ? 'dashed' : undefined,
      color: onStrategy ? 'accent' : undefined,
      strong: onStrategy,
    },
  };
}

/** The game tree. Nodes with the same formula as the one at `selected` are drawn heavier. */
export function gameTreeScene(nodes: readonly GameNode[], selected?: string): Scene {
  const twin = nodes.find(({ path, turn }) => path === selected && turn)?.subproblem;
  return layoutTree(
    nodes.map((node) => gameDiagramNode(node, node.subproblem === twin)),
    nodes[0].value === null
      ? 'The top of the game tree'
      : `The game tree, which ${nodes[0].value ? '∃' : '∀'} wins`,
  );
}
