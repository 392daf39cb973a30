/** The way into a tree of HTML: a browser's, or a parser's. */
export interface Markup<Node> {
  /** The tag of an element. */
  tag(node: Node): string | undefined;
  /** The characters of a text node. */
  data(node: Node): string | undefined;
  attribute(node: Node, name: string): string | undefined;
  parent(node: Node): Node | undefined;
  children(node: Node): Node[];
}

export const classesOf = <Node>(node: Node, markup: Markup<Node>): string[] =>
  markup.attribute(node, 'class')?.split(/\s+/) ?? [];

/** The nodes under `root` in the order of the text, but for those under one that `isClosed`. */
export function* nodesUnder<Node>(
  root: Node,
  markup: Markup<Node>,
  isClosed: (node: Node) => boolean = () => false,
): Generator<Node> {
  const stack = [...markup.children(root)].reverse();
  for (let node; (node = stack.pop());) {
    yield node;
    const children = isClosed(node) ? [] : markup.children(node);
    for (let at = children.length; at-- > 0;) stack.push(children[at]);
  }
}
