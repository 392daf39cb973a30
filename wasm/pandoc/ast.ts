// As much of pandoc's tree as the filter needs. It is the same in pandoc 2 and 3.

/** A block, an inline or a value of the metadata: its type and its content. */
export interface Node<Content = unknown> {
  t: string;
  c?: Content;
}

export type Attr = [id: string, classes: string[], pairs: [string, string][]];

export interface Document {
  meta: Partial<Record<string, Node>>;
  blocks: Node[];
}

interface Contents {
  Code: [Attr, string];
  CodeBlock: [Attr, string];
  Div: [Attr, Node[]];
  Header: [number, Attr, Node[]];
  Para: Node[];
  Plain: Node[];
  RawBlock: [format: string, text: string];
  RawInline: [format: string, text: string];
  Str: string;
  MetaList: Node[];
}

export const is = <Type extends keyof Contents>(
  node: Node,
  type: Type,
): node is { t: Type; c: Contents[Type] } => node.t === type;

export const raw = (format: string, text: string): Node => ({ t: 'RawBlock', c: [format, text] });

export const div = (id: string, classes: string[], blocks: Node[]): Node => ({
  t: 'Div',
  c: [[id, classes, []], blocks],
});

export const isSpace = ({ t }: Node): boolean => t === 'Space' || t === 'SoftBreak';

/** The text of a block or an inline of raw HTML. */
export function htmlOf(node: Node): string | undefined {
  const isRaw = is(node, 'RawBlock') || is(node, 'RawInline');
  return isRaw && /^html[45]?$/.test(node.c[0]) ? node.c[1] : undefined;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isNode = (value: unknown): value is Node =>
  isObject(value) && typeof (value as Node).t === 'string';

/** Every node in a part of the tree, in the order of the text. */
export function* nodesIn(value: unknown): Generator<Node> {
  if (isNode(value)) yield value;
  if (isObject(value)) for (const part of Object.values(value)) yield* nodesIn(part);
}

const BLOCK =
  /^(Plain|Para|(Line|Code|Raw)Block|BlockQuote|(Ordered|Bullet|Definition)List|Header|HorizontalRule|Table|Figure|Div|Null)$/;

/** Replaces each list of blocks, however deep it lies, by what `change` makes of it. */
export function changeBlocks(value: object, change: (blocks: Node[]) => Node[]): void {
  for (const [key, part] of Object.entries(value)) {
    if (!isObject(part)) continue;
    changeBlocks(part, change);
    if (Array.isArray(part) && isNode(part[0]) && BLOCK.test(part[0].t))
      Object.assign(value, { [key]: change(part) });
  }
}
