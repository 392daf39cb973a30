// The finished tree, or two of them, opened on demand.
import { useMemo, useState } from 'preact/hooks';

import { EXPORT_WIDTH, plainText } from '../../../wasm/figures/index.ts';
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
import { Plate } from '../../frame/index.ts';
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
import { useStage } from '../../ui/stage.ts';
import { useWidth } from '../../ui/use-width.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Inspector } from './inspector.tsx';
import { treeFigure } from './pane.tsx';
import { TreeOptions } from './settings.tsx';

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

/** The root's path is empty, so an empty key says that the reader has chosen the root. */
const hasChoice = ({ state }: ViewProps, at: number) => state[`${SIDES[at]}node`] !== undefined;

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
  const { answer, warnings, ...sight } = useSight(trees[at], grown, view);
  // Hosts get the API's tree, which knows nothing of folding.
  const unfolded = useMemo(
    () => keptTree(view.text, choice).view({ ...opening, closed: [] })?.tree,
    [grown],
  );
  const summary = plainText([answer ? [answer, '. '] : '', sight.sentence]);
  const figure = treeFigure({
    ...{ tree, opening, paired: beside, compact: view.compact },
    chosen: hasChoice(view, at),
    onOpening(next) {
      props.onTouch();
      view.setState({ ...toOpening(next, SIDES[at]), [`${SIDES[at]}node`]: next.node });
    },
  });
  // A warning follows its tree, or it would push one of a pair out of line.
  return (
    <Plate sight={sight} figure={figure} busy={!settled}>
      {at === 0 && settled && <Report summary={summary} result={unfolded} />}
      <Warnings of={warnings} />
    </Plate>
  );
}

export function Explore(given: ViewProps) {
  const { text, state, compact } = given;
  const [element, width] = useWidth(EXPORT_WIDTH);
  const { choices, note } = settingsOf(given);
  const paired = choices.length > 1;
  const begun = choices.map((choice) => [choice, !!keptTree(text, choice).at('')]);
  const { depth, beside: fitsBeside } = useMemo(
    () => fitted(given, width),
    [text, JSON.stringify(begun), width, note, state.depth],
  );
  // The full window has no height to spare for a second row.
  const presenting = !!useStage().hall;
  const beside = fitsBeside || (paired && presenting);
  const view = atDepth(given, depth);
  const runs = [useLoad(trees[0], view), useLoad(trees[1], paired && view)].slice(
    0,
    choices.length,
  );
  const grown = runs.map((run) => run.result ?? run.partial);
  const drawn = grown.map((one) => one?.tree);
  const [touched, setTouched] = useState(hasChoice(view, 1) && !hasChoice(view, 0) ? 1 : 0);
  const at = paired ? touched : 0;
  const read = hasChoice(view, at) && grown[at];
  const counted = grown.find((one) => one && one.tree.nodes[0].count !== null) ?? grown[0];

  return (
    <>
      <TreeOptions view={given} trees={drawn} levels={depth} />
      <div class="ruler" ref={element} />
      {paired && counted && <Headline view={view} grown={counted} />}
      <div class={beside ? 'columns tree-pair' : 'stack passing'}>
        {runs.map((run, at) => (
          <div key={at} class={beside ? 'stack' : 'stack passing'}>
            <Growing run={run} doing="Growing the tree" quiet>
              {(grown) => (
                <>
                  {!paired && <Headline view={view} grown={grown} />}
                  <Side {...{ view, at, grown, beside }} onTouch={() => setTouched(at)} />
                </>
              )}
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
      {!compact && read && <Legend trees={drawn} />}
      {!compact && !read && drawn[0] && (
        <p class="caption invitation off-screen">
          Click a node to see what is left of the formula there.
        </p>
      )}
    </>
  );
}
