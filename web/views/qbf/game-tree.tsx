import { pathOfId } from '../../../wasm/figures/index.ts';
import {
  type GameTree as Grown,
  gameTree,
  qbfTerms,
  selectedIn,
} from '../../../wasm/panels/qbf/index.ts';
import { Plate } from '../../frame/index.ts';
import { Caption, Growing, Term, useLoad, useSight } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Verdict } from './verdict.tsx';

// The root is always open, and a key needs some value.
const ROOT_ONLY = 'root';

/** The open nodes with no open child, which imply the others. */
function openList(paths: readonly string[]): string {
  const open = new Set(paths);
  const deepest = paths.filter((path) => !open.has(`${path}0`) && !open.has(`${path}1`));
  return deepest.join(',') || ROOT_ONLY;
}

function Drawing(props: { view: ViewProps; tree: Grown; final: boolean }) {
  const { view, tree, final } = props;
  const { setState } = view;
  const { nodes } = tree;
  const sight = { ...useSight(gameTree, tree, view), warnings: [] };
  if (!final) return <Plate sight={{ sentence: '', pictures: sight.pictures }} />;

  // The first click shows a node, and opens it if it is closed. The next one closes it.
  const activate = (id: string) => {
    const path = pathOfId(id);
    const node = nodes.find((other) => other.path === path);
    const open = nodes.filter((other) => other.open).map((other) => other.path);
    const patch: Record<string, string | undefined> = { node: path || undefined };
    if (node?.turn && !node.open) patch.open = openList([...open, path]);
    else if (node === selectedIn(nodes, view) && node.open)
      patch.open = openList(open.filter((other) => !other.startsWith(path)));
    setState(patch);
  };

  return (
    <Plate
      sight={sight}
      lean
      changing
      figure={{
        onActivate: activate,
        onMove: (id) => setState({ node: pathOfId(id) || undefined }),
      }}
    >
      <Caption>
        ∃ moves at round nodes and ∀ at square ones. Heavy edges are the{' '}
        <Term of={qbfTerms.strategy} />.{' '}
        {nodes[0].visit === 'unknown' ? (
          'The bottleneck method takes too long on this formula for its table hits to be marked.'
        ) : (
          <>
            The bottleneck method tries 0 first, stops at a <Term of={qbfTerms.hit} />, and never
            visits a dotted node.
          </>
        )}{' '}
        Choose a node to open it.
      </Caption>
    </Plate>
  );
}

export function GameTree(view: ViewProps) {
  const run = useLoad(gameTree, view);
  return (
    <>
      <Verdict view={view} tree={run.status === 'done' ? run.result : undefined} />
      <Growing run={run} doing="Finding who wins where">
        {(tree, final) => <Drawing view={view} tree={tree} final={final} />}
      </Growing>
    </>
  );
}
