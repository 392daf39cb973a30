// A tree's two totals in words: its models, and its leaves beside brute force's.
import { run } from '../../../wasm/engine/index.ts';
import { formatCount, inflected, plural } from '../../../wasm/numbers/index.ts';
import { titleOf } from '../../../wasm/options/index.ts';
import { terms, treeTerms } from '../../../wasm/panels/index.ts';
import type { TreeResult } from '../../../wasm/types/index.ts';
import { Power, Term, useRun } from '../../ui/index.ts';
import { useStage } from '../../ui/stage.ts';

/** About a second of walking, in the core's units of work. */
const WHOLE_TREE_WORK = 48e6;
const MOST_VARIABLES_WRITTEN_OUT = 20;

interface Props {
  tree: TreeResult;
  /** Whether a total that is missing may still come. */
  counting: boolean;
}

/** The answer, which is the same whichever tree finds it. */
export function Headline({ tree: { variables, nodes }, counting }: Props) {
  const { count } = nodes[0];
  return (
    <p class="headline">
      {count === null ? (
        <span class="value muted" aria-label={counting ? 'Counting the' : 'Uncounted'} role="img">
          {counting ? '…' : '?'}
        </span>
      ) : (
        <span class="value">{formatCount(count)}</span>
      )}{' '}
      <Term of={terms.model}>{inflected(count ?? 0, 'model')}</Term> among{' '}
      <Power>{variables}</Power> assignments
    </p>
  );
}

const BruteLeaves = ({ variables }: { variables: number }) =>
  variables <= MOST_VARIABLES_WRITTEN_OUT ? (
    <>{formatCount(2 ** variables)}</>
  ) : (
    <Power>{variables}</Power>
  );

const Leaves = ({ count }: { count: number }) => (
  <>
    {formatCount(count)} <Term of={terms.leaves}>{inflected(count, 'leaf', 'leaves')}</Term>
  </>
);

/** A leaf at a cut hides work of its own, so only whole trees are compared. */
export function Effort({ tree, counting }: Props) {
  const { algorithm, variables, k, small } = tree;
  const cut = !!(k || small);
  const { text } = useStage();
  const uncut = { algorithm, k: 0, small: 0, depth: 0, counting: 0, walking: WHOLE_TREE_WORK };
  const whole = useRun(
    cut && (({ signal }) => run('tree', text, { ...uncut, signal, background: true })),
    [text, algorithm],
  );
  const drawn = tree.nodes[0].leaves;
  const leaves = cut ? (whole.result?.nodes[0].leaves ?? null) : drawn;
  const waiting = cut ? whole.status === 'running' : counting;
  const name = <strong>{titleOf(algorithm)}</strong>;
  const stop = <Term of={k ? treeTerms.cut : treeTerms.table} />;
  return (
    <p class="tree-effort" aria-busy={cut && waiting}>
      {algorithm === 'brute' ? (
        <>
          {name} needs <BruteLeaves variables={variables} />{' '}
          <Term of={terms.leaves}>{inflected(2 ** variables, 'leaf', 'leaves')}</Term>.
        </>
      ) : leaves === null ? (
        <>
          {name}: {waiting ? 'counting its leaves…' : 'too many leaves to walk them all here.'}
        </>
      ) : (
        <>
          {name} needs <Leaves count={leaves} />
          {cut && <> without its {stop}</>}, and brute force <BruteLeaves variables={variables} />.
        </>
      )}
      {cut && drawn !== null && drawn !== leaves && (
        <span class="muted">
          {' '}
          With {leaves === null ? <>its {stop}</> : 'it'}, as drawn, it has {formatCount(drawn)},
          some with work left to do.
        </span>
      )}
    </p>
  );
}

export function summaryOf({ algorithm, k, small, nodes: [{ leaves, count }] }: TreeResult): string {
  const models = count === null ? '' : `${plural(count, 'model')}. `;
  const size = leaves === null ? 'is drawn' : `has ${plural(leaves, 'leaf', 'leaves')}`;
  const cut = leaves !== null && (k || small) ? ` with its ${k ? 'cut' : 'table'}` : '';
  return `${models}${titleOf(algorithm)}: the tree ${size}${cut}.`;
}
