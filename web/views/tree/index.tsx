import './tree.css';

import { useRef } from 'preact/hooks';

import type { TreeAlgorithm, TreeResult } from '../../../wasm/types/index.ts';
import { titleOf, TREE_VIEW } from '../../../wasm/options/index.ts';
import {
  Caption,
  Controls,
  NumberField,
  Outcome,
  plural,
  Report,
  Select,
  Term,
  useQuery,
  Warnings,
} from '../../ui/index.ts';
import { AlgorithmSelect, cleared, forFormulas } from '../shared/controls.tsx';
import { choiceOf, integerOf, type ViewProps } from '../../ui/view.ts';
import { type Opening, pathsOf, selecting } from './opening.ts';
import { Headline, Pane } from './pane.tsx';
import { treeTerms } from '../shared/tree-terms.tsx';

const { values: choices, position } = TREE_VIEW;
const NOTE_NAMES = { count: 'models', size: 'size', formula: 'formula', none: 'nothing' };
const MOST_LEVELS = 9;
const MOST_SMALL = 64;

/** The keys of the second tree's position start with this. */
const RIVAL = 'compare-';
const positionKeys = (prefix: string) => ['node', 'open', 'closed'].map((key) => prefix + key);

function useTree(
  props: ViewProps,
  algorithm: TreeAlgorithm | 'none',
  prefix: string,
  depth: number,
) {
  const { state, setState, reading } = props;
  const keys = positionKeys(prefix);
  const [[node = ''], open, closed] = keys.map((key) => pathsOf(state[key]));
  const opening = selecting({ depth, open, closed, node }, node);
  const run = useQuery(
    'tree',
    algorithm !== 'none' && {
      algorithm,
      depth,
      open: opening.open,
      k: integerOf(state.k, 0, reading.variables),
      small: integerOf(state.small, 0, MOST_SMALL),
      symbols: true,
    },
  );
  function onOpening(next: Opening) {
    const values = [next.node, next.open.join(), next.closed.join()];
    setState(Object.fromEntries(keys.map((key, at) => [key, values[at] || undefined])));
  }
  return { run, opening, onOpening };
}

function Legend({ trees }: { trees: (TreeResult | undefined)[] }) {
  const has = (algorithm: string) => trees.some((tree) => tree?.algorithm === algorithm);
  const cut = trees.some((tree) => tree?.k || tree?.small);
  return (
    <Caption>
      Each node asks a question and simplifies the formula with the answer: 0 to the left, 1 to the
      right. # counts the models below.
      {has('santhanam') && (
        <>
          {' '}
          A thick edge leads to the <Term of={treeTerms.good} />.
        </>
      )}
      {has('finite-basis') && (
        <>
          {' '}
          In the <Term of={treeTerms.parityTree} />, nodes give their <Term of={treeTerms.cases} />{' '}
          and leaves their <Term of={treeTerms.rank} />.
        </>
      )}
      {cut && (
        <>
          {' '}
          Branching ends early where the <Term of={treeTerms.table} /> or brute force takes over.
        </>
      )}{' '}
      Click a node to read it or to open its triangle, and again to fold it. The arrow keys walk the
      tree too.
    </Caption>
  );
}

/** Keeps its place, faded, while the first tree is computed again, as the trees themselves do. */
function PairHeadline({ tree }: { tree: TreeResult | undefined }) {
  const last = useRef(tree);
  last.current = tree ?? last.current;
  return (
    last.current && (
      <div class={tree ? undefined : 'stale'}>
        <Headline tree={last.current} />
      </div>
    )
  );
}

function Trees(props: ViewProps) {
  const { state, setState, reading, compact } = props;
  const algorithm = choiceOf(state.algorithm, choices.algorithm);
  const rival = choiceOf(state.compare, choices.compare);
  const note = choiceOf(state.notes, choices.notes);
  const depth = integerOf(state.depth, 1, MOST_LEVELS) ?? (rival === 'none' ? 4 : 3);
  const first = useTree(props, algorithm, '', depth);
  const second = useTree(props, rival, RIVAL, depth);
  const trees = [first.run.result, second.run.result];

  /** The field for a cut, while an algorithm that has it is chosen. */
  const cutField = (key: 'k' | 'small', owner: TreeAlgorithm, max: number) =>
    [algorithm, rival, trees[0]?.algorithm].includes(owner) && (
      <NumberField
        label={
          key === 'k' ? (
            <>
              Cut at <var>k</var>
            </>
          ) : (
            'Table up to size'
          )
        }
        value={
          integerOf(state[key], 0, max) ??
          trees.find((tree) => tree?.algorithm === owner)?.[key] ??
          0
        }
        min={0}
        max={max}
        onChange={(value) => setState({ [key]: String(value) })}
      />
    );
  const pane = ({ run, ...rest }: typeof first) => (
    <Outcome run={run} doing="Growing the tree">
      {(result) => (
        <>
          {run === first.run && <Report summary={summaryOf(result)} result={result} />}
          <Warnings of={result.warnings} />
          <Pane result={result} note={note} compact={compact} paired={rival !== 'none'} {...rest} />
        </>
      )}
    </Outcome>
  );

  return (
    <div class="stack">
      <Controls>
        <AlgorithmSelect view={props} choices={choices.algorithm} clears={positionKeys('')} />
        <Select
          label="Compare with"
          value={rival}
          options={choices.compare.map((name) => [
            name,
            name === 'none' ? 'nothing' : titleOf(name),
          ])}
          onChange={(name) =>
            setState({
              ...cleared(positionKeys(RIVAL)),
              compare: name === 'none' ? undefined : name,
            })
          }
        />
        {cutField('k', 'cks', reading.variables)}
        {cutField('small', 'unate', MOST_SMALL)}
        <NumberField
          label="Levels"
          value={depth}
          min={1}
          max={MOST_LEVELS}
          onChange={(levels) => setState({ ...cleared(position), depth: String(levels) })}
        />
        <Select
          label="Show"
          value={note}
          options={choices.notes.map((name) => [name, NOTE_NAMES[name]])}
          onChange={(name) => setState({ notes: name === 'count' ? undefined : name })}
        />
      </Controls>
      {rival !== 'none' && ['running', 'done'].includes(first.run.status) && (
        <PairHeadline tree={trees[0]} />
      )}
      <div class="columns">
        {pane(first)}
        {rival !== 'none' && pane(second)}
      </div>
      {!compact && <Legend trees={trees} />}
    </div>
  );
}

function summaryOf({ algorithm, nodes: [{ leaves, count }] }: TreeResult): string {
  return `${count === null ? '' : `${plural(count, 'model')}. `}The tree of ${algorithm} ${leaves === null ? 'is drawn' : `has ${plural(leaves, 'leaf', 'leaves')}`}.`;
}

export const treeView = { ...TREE_VIEW, title: 'Tree', Body: forFormulas(Trees) };
