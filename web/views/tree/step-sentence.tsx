import {
  callOf,
  childrenAt,
  countAt,
  kindAt,
  type Outline,
  questionAt,
  type RunMoment,
  shortened,
} from '../../../wasm/figures/index.ts';
import { inflected, plural } from '../../../wasm/numbers/index.ts';
import { treeTerms } from '../../../wasm/panels/index.ts';
import type { TreeNode } from '../../../wasm/types/index.ts';
import { Formula, Power, Term, Truth } from '../../ui/index.ts';
import { exact, Question } from './inspector.tsx';
import { Why } from './reason.tsx';

const LONGEST_FORMULA = 110;

interface Props {
  outline: Outline;
  moment: RunMoment;
  /** Gives a node's formula and reason, once they have come. */
  details: (path: string) => TreeNode | undefined;
}

function LeafSentence({ outline, moment: { node, path } }: Props) {
  const all = <Power>{outline.free - path.length}</Power>;
  const found = countAt(outline, node);
  const count = <strong>{exact(found)}</strong>;
  const models = inflected(found, 'model');
  const table = <Term of={treeTerms.table} />;
  switch (kindAt(outline, node)) {
    case 'true':
      return (
        <>
          A leaf: the formula is <Truth value />, so every assignment that gets here is a model.
          That is {all} = {count}.
        </>
      );
    case 'false':
      return (
        <>
          A leaf: the formula is <Truth value={false} />, so none of the {all} assignments that get
          here is a model.
        </>
      );
    case 'hit':
      return (
        <>
          A hit: this small formula was met before, so the {table} gives its count here, {count},
          with no work.
        </>
      );
    case 'miss':
      return (
        <>
          This small formula is not in the {table} yet. It is counted once and stored. Here it has{' '}
          {count} {models} among {all} assignments.
        </>
      );
    default:
      return (
        <>
          This is the <Term of={treeTerms.cut} />, and the formula is too large for the table. Brute
          force finds {count} {models} among its {all} assignments.
        </>
      );
  }
}

/** What the algorithm does at one step of its run. */
export function StepSentence(props: Props) {
  const { outline, moment, details } = props;
  const { phase, node, path } = moment;
  const [here, call] = [details(path), callOf(moment)];
  const formula = <Formula>{shortened(here?.formula ?? '…', LONGEST_FORMULA)}</Formula>;
  const answer = () => (
    <span class="math">
      <Question of={{ question: questionAt(outline, call.node) }} />
      &nbsp;=&nbsp;
      <Truth value={path.endsWith('1')} />
    </span>
  );
  switch (phase) {
    case 'start':
      return (
        <p>
          The run starts{outline.algorithm !== 'brute' && ', after simplifying,'} from {formula}{' '}
          with {plural(outline.free, 'free variable')}.
        </p>
      );
    case 'choose':
      return here?.reason ? <Why node={here} reason={here.reason} brief /> : <p>…</p>;
    case 'simplify': {
      const before = details(call.path);
      return (
        <p>
          With {answer()}, the formula becomes {formula}
          {here && before && ` and its size goes from ${before.size} to ${here.size}`}.
        </p>
      );
    }
    case 'descend':
      return (
        <p>
          It goes down to count that formula, among the <Power>{outline.free - path.length}</Power>{' '}
          assignments that go on from here with {answer()}.
        </p>
      );
    case 'leaf':
      return (
        <p>
          <LeafSentence {...props} />
        </p>
      );
    case 'return':
      return (
        <p>
          It comes back with {plural(countAt(outline, node), 'model')} for {answer()}.{' '}
          {path.endsWith('0') ? 'The other answer is still to do.' : 'Both answers are done.'}
        </p>
      );
    case 'add':
      return (
        <p>
          The two halves share no assignment, so their counts add:{' '}
          {childrenAt(outline, node)
            .map((child) => exact(countAt(outline, child)))
            .join(' + ')}{' '}
          = <strong>{exact(countAt(outline, node))}</strong>.
          {path === '' && ' That is the formula’s count, and the run is over.'}
        </p>
      );
  }
}
