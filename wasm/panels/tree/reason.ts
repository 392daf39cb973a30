// Why an inner node asks what it asks.
import { caseName, type Label } from '../../figures/index.ts';
import { formatNumber, inflected, plural } from '../../numbers/index.ts';
import type { Candidate, Reason, TreeNode } from '../../types/index.ts';
import { formula, name, say, term, terms, treeTerms, unbroken, weightOf } from '../common/index.ts';

const MOST_NAMES = 6;

/** A variable, or the xor of several. */
export const questionOf = (names: readonly string[]): Label =>
  formula(
    (names.length > MOST_NAMES ? [...names.slice(0, 3), '…', names.at(-1)] : names).join(' ⊕ '),
  );

export const meritOf = ({ savings, occurrences = 0 }: Candidate): number =>
  savings ? weightOf(savings) : occurrences;

function caseSentence(node: TreeNode, reason: Extract<Reason, { rule: 'case' }>): Label {
  const which = term(treeTerms.cases, caseName(reason.case).replace('c', 'C'));
  const linear = (count: number) =>
    term(treeTerms.linear, `maximal linear ${inflected(count, 'node')}`);
  const chosen = formula(reason.chosen.join(', '));
  const c = node.size / node.free;
  if (reason.continued) {
    return reason.case === '1'
      ? say`${which} goes on from above: it asks the first ${linear(1)} that remains, until the
          formula is constant. An earlier answer may have joined several such nodes into one xor.`
      : say`${which} goes on from above, where ${chosen} were chosen together.`;
  }
  switch (reason.case) {
    case '1':
      return say`${which}: the formula has ${reason.linearNodes} ${linear(reason.linearNodes)}, at
        most ¾ of its ${plural(node.free, 'free variable')}. Asking their values decides it, and
        Gaussian elimination counts each branch.`;
    case '2':
      return say`${which}: the formula has too many ${linear(2)} for case 1, but
        ${name(node.question[0])} occurs ${plural(reason.candidates[0].occurrences ?? 0, 'time')}.
        That is at least ${formula('c + 1/(8c)')} = ${formatNumber(c + 1 / (8 * c))}, where
        ${name('c')} = ${formatNumber(c)} is the average.`;
    case '3a':
      return say`${which}: no variable stands out, so it sets ${chosen}:
        ${reason.chosen.length === 1 ? 'a leaf' : 'a smallest linear node'} under a gate that is not
        ⊕, with no variable rarer than the average. That gate then loses an input. So on average the
        ${term(terms.gateWeight)} falls faster than the variables run out, even where the size does
        not.`;
    case '3b':
      return say`${which}: no variable stands out, and two linear nodes on the same variables feed
        one gate. It sets ${chosen}, all but one of those variables. The gate is then fed the last
        one twice, and a leaf goes.`;
  }
}

export function whyOf(node: TreeNode, reason: Reason): Label {
  const asked = name(node.question[0]);
  if (reason.rule === 'order')
    return say`Brute force takes the variables in order, and ${asked} is next.`;
  if (node.size === 1) return 'The formula is a lone literal, so one more question decides it.';
  if (reason.rule === 'case') return caseSentence(node, reason);
  const [best, second] = reason.candidates.map(meritOf);
  const tie = best === second && ', and comes first among those that tie';
  if (reason.rule === 'savings')
    return say`Setting ${asked} to 0 and to 1 gives the largest ${term(terms.savings)} in all${tie}.`;
  const { r0, r1 } = reason;
  const equal = (left: Label, right: number) => unbroken(say`${left} = ${right}`);
  const good =
    r0 !== undefined &&
    r1 !== undefined &&
    say` With ${equal(name('r0'), r0)} and ${equal(name('r1'), r1)}, the ${term(treeTerms.good)} is
      ${equal(asked, r0 >= r1 ? 0 : 1)}.`;
  return say`${asked} occurs most often${tie}.${good}`;
}
