// What the algorithm does at one step of its run.
import {
  callOf,
  childrenAt,
  countAt,
  kindAt,
  type Label,
  type Outline,
  questionAt,
  type RunMoment,
  shortened,
} from '../../figures/index.ts';
import { formatExact, inflected, plural } from '../../numbers/index.ts';
import type { TreeNode } from '../../types/index.ts';
import { bold, formula, say, setTo, term, treeTerms, truth, twoTo } from '../common/index.ts';
import { questionOf, whyOf } from './reason.ts';

const LONGEST_FORMULA = 110;

function leafSentence(outline: Outline, { node, path }: RunMoment): Label {
  const all = twoTo(outline.free - path.length);
  const found = countAt(outline, node);
  const count = bold(formatExact(found));
  const models = inflected(found, 'model');
  const table = term(treeTerms.table);
  switch (kindAt(outline, node)) {
    case 'true':
      return say`A leaf: the formula is ${truth(true)}, so every assignment that gets here is a
        model. That is ${all} = ${count}.`;
    case 'false':
      return say`A leaf: the formula is ${truth(false)}, so none of the ${all} assignments that get
        here is a model.`;
    case 'hit':
      return say`A hit: this small formula was met before, so the ${table} gives its count here,
        ${count}, with no work.`;
    case 'miss':
      return say`This small formula is not in the ${table} yet. It is counted once and stored. Here
        it has ${count} ${models} among ${all} assignments.`;
    default:
      return say`This is the ${term(treeTerms.cut)}, and the formula is too large for the table.
        Brute force finds ${count} ${models} among its ${all} assignments.`;
  }
}

/** `details` gives a node's formula and reason, once they have come. */
export function stepSentence(
  outline: Outline,
  moment: RunMoment,
  details: (path: string) => TreeNode | undefined,
): Label {
  const { phase, node, path } = moment;
  const [here, call] = [details(path), callOf(moment)];
  const shown = formula(shortened(here?.formula ?? '…', LONGEST_FORMULA));
  const answer = () => setTo(questionOf(questionAt(outline, call.node)), path.endsWith('1'));
  switch (phase) {
    case 'start':
      return say`The run starts${outline.algorithm !== 'brute' && ', after simplifying,'} from
        ${shown} with ${plural(outline.free, 'free variable')}.`;
    case 'choose':
      return here?.reason ? whyOf(here, here.reason) : '…';
    case 'simplify': {
      const before = details(call.path);
      const sizes = here && before && ` and its size goes from ${before.size} to ${here.size}`;
      return say`With ${answer()}, the formula becomes ${shown}${sizes}.`;
    }
    case 'descend':
      return say`It goes down to count that formula, among the ${twoTo(outline.free - path.length)}
        assignments that go on from here with ${answer()}.`;
    case 'leaf':
      return leafSentence(outline, moment);
    case 'return':
      return say`It comes back with ${plural(countAt(outline, node), 'model')} for ${answer()}.
        ${path.endsWith('0') ? 'The other answer is still to do.' : 'Both answers are done.'}`;
    case 'add': {
      const halves = childrenAt(outline, node).map((child) => formatExact(countAt(outline, child)));
      const over = path === '' && ' That is the formula’s count, and the run is over.';
      return say`The two halves share no assignment, so their counts add: ${halves.join(' + ')} =
        ${bold(formatExact(countAt(outline, node)))}.${over}`;
    }
  }
}
