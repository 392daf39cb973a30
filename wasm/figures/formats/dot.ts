import type { DiagramNode } from '../scene/diagram.ts';
import { plainText } from '../scene/label.ts';
import { PALETTE } from '../scene/scene.ts';

const SHAPES = {
  round: 'ellipse',
  square: 'box',
  diamond: 'diamond',
  hexagon: 'hexagon',
  bare: 'plaintext',
};

/** Graphviz reads both backslash escapes and HTML entities in a label. */
function quoted(text: string): string {
  const safe = text.replace(/[\\"]/g, '\\$&').replace(/&/g, '&amp;').replace(/\n/g, '\\n');
  return `"${safe.replace(/\p{Cc}/gu, ' ')}"`;
}

function attributes(values: Record<string, string | false | undefined>): string {
  const set = Object.entries(values).flatMap(([name, value]) =>
    value ? `${name}=${quoted(value)}` : [],
  );
  return set.length > 0 ? ` [${set.join(', ')}]` : '';
}

const block = (name: string, statements: readonly string[]) =>
  `${name} {\n${statements.join('\n').replace(/^/gm, '  ')}\n}`;

export function digraph(statements: readonly string[], title: string): string {
  const head = [
    `graph${attributes({ ordering: 'out', tooltip: title })};`,
    'edge [arrowhead=none];',
  ];
  return `${block('digraph perebor', [...head, ...statements])}\n`;
}

export function toDot(nodes: readonly DiagramNode[], title: string, cluster?: number): string {
  const n = cluster === undefined ? 'n' : `c${cluster}n`;
  const numbers = new Map(nodes.map(({ id }, at) => [id, at]));
  const lines = nodes.flatMap((node, at) => {
    const { tone, edge = {}, region, notes = [] } = node;
    const texts = [node.label, ...notes, region?.label ?? '', node.folded ? '…' : ''];
    const own = attributes({
      label: texts.map(plainText).filter(Boolean).join('\n') || ' ',
      shape: SHAPES[node.shape ?? 'round'],
      color: tone && PALETTE[tone],
      fillcolor: tone && PALETTE[`${tone}-wash`],
      style: [tone && 'filled', node.dash, node.strong && 'bold'].filter(Boolean).join(','),
    });
    if (node.parent === undefined) return `${n}${at}${own};`;
    const link = attributes({
      label: edge.label && ` ${plainText(edge.label)}`,
      color: edge.color && PALETTE[edge.color],
      style: [edge.dash, edge.strong && 'bold'].filter(Boolean).join(','),
    });
    return [`${n}${at}${own};`, `${n}${numbers.get(node.parent)} -> ${n}${at}${link};`];
  });
  if (cluster === undefined) return digraph(lines, title);
  return block(`subgraph cluster${cluster}`, [
    `graph${attributes({ label: title, color: PALETTE.rule })};`,
    ...lines,
  ]);
}
