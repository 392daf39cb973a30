import {
  formatCount,
  formatExact,
  formatNumber,
  inflected,
  plural,
} from '../../../wasm/numbers/index.ts';
import { titleOf } from '../../../wasm/options/index.ts';
import { terms, treeTerms } from '../../../wasm/panels/index.ts';
import { questionOf } from '../../../wasm/panels/tree/index.ts';
import type { TreeNode, TreeResult } from '../../../wasm/types/index.ts';
import { Facts, Formula, Power, Prose, Term, Truth } from '../../ui/index.ts';
import { Why } from './reason.tsx';

const MOST_ANSWERS = 10;
/** A longer formula goes last, where it cannot push the reason off the screen. */
const LONGEST_LEADING = 80;

interface Props {
  tree: TreeResult;
  node: TreeNode;
}

const Question = ({ of: node }: { of: TreeNode }) => <Prose>{questionOf(node.question)}</Prose>;

/** The answers that lead to the node. */
function Trail({ tree, node: { path } }: Props) {
  if (path === '') return <>At the root</>;
  const above = tree.nodes.filter((other) => other.path !== path && path.startsWith(other.path));
  const skipped = Math.max(0, above.length - MOST_ANSWERS);
  return (
    <>
      After {skipped > 0 && `${plural(skipped, 'earlier answer')} and `}
      {above.slice(skipped).map((asker, at) => (
        <span key={at}>
          {at > 0 && ', '}
          <span class="tree-answer">
            <Question of={asker} />
            &nbsp;=&nbsp;
            <Truth value={path[skipped + at] === '1'} />
          </span>
        </span>
      ))}
    </>
  );
}

function Leaf({ tree, node }: Props) {
  switch (node.leaf) {
    case 'table':
      return tree.algorithm === 'unate' ? (
        <p>
          The formula’s size is at most {tree.small}, so its count comes from the{' '}
          <Term of={treeTerms.table} />. That can happen at any depth.
        </p>
      ) : (
        <p>
          This is the <Term of={treeTerms.cut} />, and the formula is small, so its count comes from
          the <Term of={treeTerms.table} />.
        </p>
      );
    case 'brute':
      return (
        <p>
          This is the <Term of={treeTerms.cut} />, and the formula is too large for the table, so
          brute force counts it.
        </p>
      );
    default:
      if (node.free === 0)
        return <p>Every variable is determined, so this branch saved nothing.</p>;
      return (
        <p>
          The formula is constant with{' '}
          {plural(node.free, tree.algorithm === 'finite-basis' ? 'dimension' : 'variable')} still
          free. This one leaf does the work of <Power>{node.free}</Power> of brute force’s.
        </p>
      );
  }
}

function Sum({ tree, node, counting }: Props & { counting: boolean }) {
  const { count, free, leaves } = node;
  if (count === null) {
    return counting ? (
      <p class="muted">Counting…</p>
    ) : (
      <p>Counting below this node takes more than a few seconds. Deeper nodes are quicker.</p>
    );
  }
  if (node.leaf === 'false')
    return (
      <p>
        None of the <Power>{free}</Power> assignments that get here is a model.
      </p>
    );
  if (node.leaf === 'true') {
    return (
      <p>
        Every assignment that gets here is a model: <Power>{free}</Power> ={' '}
        <strong>{formatExact(count)}</strong>.
      </p>
    );
  }
  const parts = ['0', '1'].map(
    (answer) => tree.nodes.find(({ path }) => path === node.path + answer)?.count,
  );
  return (
    <>
      <p>
        Of the <Power>{free}</Power> assignments that get here, {formatExact(count)}{' '}
        {inflected(count, 'is a model', 'are models')}
        {!node.leaf &&
          leaves !== null &&
          `, found with ${plural(leaves, 'leaf', 'leaves')}${tree.k || tree.small ? ' and the work done at them' : ''}`}
        .
      </p>
      {parts.every((part) => typeof part === 'bigint') && (
        <table class="tree-sum">
          <tbody>
            {parts.map((part, answer) => (
              <tr key={answer}>
                <th scope="row">
                  <Question of={node} /> = <Truth value={answer === 1} />
                </th>
                <td class="number">
                  {answer === 1 && '+ '}
                  {formatExact(part)}
                </td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">in all</th>
              <td class="number">
                <strong>{formatExact(count)}</strong>
              </td>
            </tr>
          </tfoot>
        </table>
      )}
    </>
  );
}

/** The selected node: its formula, why it asks what it does, and how its count adds up. */
export function Inspector(props: Props & { brief: boolean; counting: boolean; named: boolean }) {
  const { tree, node, brief, counting, named } = props;
  if (brief) {
    return (
      <p>
        <span class="muted">
          <Trail tree={tree} node={node} />:
        </span>{' '}
        <Formula>{node.formula}</Formula>
      </p>
    );
  }
  const { algorithm } = tree;
  const parent =
    node.path === '' ? undefined : tree.nodes.find(({ path }) => path === node.path.slice(0, -1));
  const change = (measure: 'size' | 'weight') => (
    <>
      {formatNumber(node[measure])}
      {parent && <span class="muted"> (was {formatNumber(parent[measure])})</span>}
    </>
  );
  const long = node.formula.length > LONGEST_LEADING;
  const formula = (
    <p class={long ? 'tree-formula long' : 'tree-formula'}>
      <Formula>{node.formula}</Formula>
    </p>
  );
  const weighed = algorithm !== 'brute' && algorithm !== 'santhanam';
  return (
    <div class="tree-inspector" role="group" aria-label="The selected node">
      <p class="muted">
        {named && <strong>{titleOf(algorithm)}. </strong>}
        <Trail tree={tree} node={node} />
        {node.quality && (
          <>
            , a <Term of={treeTerms.good}>{node.quality} child</Term>
          </>
        )}
        :
      </p>
      {!long && formula}
      <Facts
        items={[
          [<Term of={terms.size} />, change('size')],
          algorithm === 'cks' && [<Term of={terms.twig}>twigs</Term>, node.twigs],
          weighed && [
            <Term of={algorithm === 'cks' ? terms.weight : terms.gateWeight} />,
            change('weight'),
          ],
          algorithm === 'finite-basis'
            ? [<Term of={treeTerms.rank} />, `${tree.variables - node.free} of ${tree.variables}`]
            : ['free variables', formatCount(node.free)],
        ]}
      />
      <div class="tree-parts">
        <div>
          <h2>
            {node.reason ? (
              <>
                Why <Question of={node} />?
              </>
            ) : (
              'Why stop?'
            )}
          </h2>
          {node.reason ? (
            <Why node={node} reason={node.reason} />
          ) : (
            <Leaf tree={tree} node={node} />
          )}
        </div>
        <div>
          <h2>The count</h2>
          <Sum tree={tree} node={node} counting={counting} />
        </div>
      </div>
      {long && formula}
    </div>
  );
}
