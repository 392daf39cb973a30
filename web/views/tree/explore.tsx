// The finished tree, or two of them, opened on demand.
import { useMemo, useState } from 'preact/hooks';

import { plainText } from '../../../wasm/figures/index.ts';
import { treeTerms } from '../../../wasm/panels/index.ts';
import {
  atDepth,
  fitted,
  type Grown,
  keptTree,
  modelsAmong,
  selectedIn,
  settingsOf,
  SIDES,
  toOpening,
  trees,
} from '../../../wasm/panels/tree/index.ts';
import type { TreeResult } from '../../../wasm/types/index.ts';
import {
  Aside,
  Caption,
  Growing,
  Prose,
  Report,
  Term,
  useLoad,
  useSight,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Inspector } from './inspector.tsx';
import { Pane } from './pane.tsx';
import { DetailFields } from './settings.tsx';

function Legend({ trees }: { trees: (TreeResult | undefined)[] }) {
  const has = (algorithm: string) => trees.some((tree) => tree?.algorithm === algorithm);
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
      {trees.some((tree) => tree?.k) && (
        <>
          {' '}
          At the <Term of={treeTerms.cut} />, the table or brute force takes over.
        </>
      )}
      {trees.some((tree) => tree?.small) && (
        <>
          {' '}
          A small formula is looked up in the <Term of={treeTerms.table} />, at whatever depth.
        </>
      )}{' '}
      Click a node to read it or to open its triangle, and again to fold it. The arrow keys walk the
      tree too.
    </Caption>
  );
}

function Headline({ view, grown }: { view: ViewProps; grown: Grown }) {
  const { answer } = useSight(trees[0], grown, view);
  const { tree, finished } = grown;
  return (
    <p class="headline">
      {!answer && (
        <span class="value muted" aria-label={finished ? 'Uncounted' : 'Counting the'} role="img">
          {finished ? '?' : '…'}
        </span>
      )}
      <Prose>{answer ?? [' ', modelsAmong(tree)]}</Prose>
    </p>
  );
}

function Side(props: {
  view: ViewProps;
  at: number;
  grown: Grown;
  beside: boolean;
  onTouch: () => void;
}) {
  const { view, at, grown, beside } = props;
  const { tree, settled } = grown;
  const { choice, opening } = trees[at].settings(view);
  const { answer, sentence, pictures } = useSight(trees[at], grown, view);
  // Hosts get the API's tree, which knows nothing of folding.
  const unfolded = useMemo(
    () => keptTree(view.text, choice).view({ ...opening, closed: [] })?.tree,
    [grown],
  );
  const summary = plainText([answer ? [answer, '. '] : '', sentence]);
  return (
    <div class="tree-pane" aria-busy={!settled}>
      {at === 0 && settled && <Report summary={summary} result={unfolded} />}
      {!beside && <Warnings of={tree.warnings} />}
      {settingsOf(view).choices.length === 1 && <Headline view={view} grown={grown} />}
      <p class="tree-effort">
        <Prose>{sentence}</Prose>
      </p>
      <Pane
        tree={tree}
        picture={pictures[0]}
        paired={beside}
        opening={opening}
        onOpening={(next) => {
          props.onTouch();
          view.setState(toOpening(next, SIDES[at]));
        }}
      />
      {beside && <Warnings of={tree.warnings} />}
    </div>
  );
}

export function Explore(props: { view: ViewProps; width: number }) {
  const { text, state, compact } = props.view;
  const { choices, note } = settingsOf(props.view);
  const paired = choices.length > 1;
  const begun = choices.map((choice) => [choice, !!keptTree(text, choice).at('')]);
  const { depth, beside } = useMemo(
    () => fitted(props.view, props.width),
    [text, JSON.stringify(begun), props.width, note, state.depth],
  );
  const view = atDepth(props.view, depth);
  const runs = [useLoad(trees[0], view), useLoad(trees[1], paired && view)].slice(
    0,
    choices.length,
  );
  const grown = runs.map((run) => run.result ?? run.partial);
  const drawn = grown.map((one) => one?.tree);
  const [touched, setTouched] = useState(state[`${SIDES[1]}node`] && !state.node ? 1 : 0);
  const at = paired ? touched : 0;
  const read = grown[at];
  const counted = grown.find((one) => one && one.tree.nodes[0].count !== null) ?? grown[0];

  return (
    <>
      {paired && counted && <Headline view={view} grown={counted} />}
      <div class={beside ? 'tree-pair' : 'stack'}>
        {runs.map((run, at) => (
          <div key={at} class="stack">
            <Growing run={run} doing="Growing the tree" quiet>
              {(grown) => <Side {...{ view, at, grown, beside }} onTouch={() => setTouched(at)} />}
            </Growing>
          </div>
        ))}
      </div>
      {read && (
        <Aside>
          <Inspector
            tree={read.tree}
            node={selectedIn(read.tree, trees[at].settings(view).opening)}
            brief={compact}
            counting={!read.finished}
            named={paired}
          />
        </Aside>
      )}
      <DetailFields view={props.view} trees={drawn} levels={depth} />
      {!compact && <Legend trees={drawn} />}
    </>
  );
}
