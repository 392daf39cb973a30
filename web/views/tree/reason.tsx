import { caseName } from '../../../wasm/figures/index.ts';
import { formatNumber, inflected, plural } from '../../../wasm/numbers/index.ts';
import { terms, treeTerms, weightOf } from '../../../wasm/panels/index.ts';
import type { Candidate, Reason, TreeNode } from '../../../wasm/types/index.ts';
import { Formula, Name, Term } from '../../ui/index.ts';
import { Bar } from '../shared/bar.tsx';
import { Weight } from '../shared/weight.tsx';

const scoreOf = ({ savings, occurrences = 0 }: Candidate) =>
  savings ? weightOf(savings) : occurrences;

function Candidates({ of: candidates }: { of: Candidate[] }) {
  const most = Math.max(...candidates.map(scoreOf));
  return (
    <table class="tree-candidates">
      <thead>
        <tr>
          <th scope="col">variable</th>
          <th scope="col" colSpan={2}>
            {candidates[0].savings ? 'savings' : 'occurrences'}
          </th>
        </tr>
      </thead>
      <tbody>
        {candidates.map((candidate, at) => (
          <tr key={candidate.variable}>
            <th scope="row">
              <Name>{candidate.variable}</Name>
            </th>
            <td class="number">
              {candidate.savings ? <Weight of={candidate.savings} /> : candidate.occurrences}
            </td>
            <td>
              <Bar share={scoreOf(candidate) / most} faint={at > 0} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function CaseSentence({
  node,
  reason,
}: {
  node: TreeNode;
  reason: Extract<Reason, { rule: 'case' }>;
}) {
  const name = <Term of={treeTerms.cases}>{caseName(reason.case).replace('c', 'C')}</Term>;
  const linear = (
    <Term of={treeTerms.linear}>maximal linear {inflected(reason.linearNodes, 'node')}</Term>
  );
  const chosen = <Formula>{reason.chosen.join(', ')}</Formula>;
  const c = node.size / node.free;
  if (reason.continued) {
    return reason.case === '1' ? (
      <>
        {name} goes on from above: it asks the first <Term of={treeTerms.linear} /> that remains,
        until the formula is constant. An earlier answer may have joined several such nodes into one
        xor.
      </>
    ) : (
      <>
        {name} goes on from above, where {chosen} were chosen together.
      </>
    );
  }
  switch (reason.case) {
    case '1':
      return (
        <>
          {name}: the formula has {reason.linearNodes} {linear}, at most ¾ of its{' '}
          {plural(node.free, 'free variable')}. Asking their values decides it, and Gaussian
          elimination counts each branch.
        </>
      );
    case '2':
      return (
        <>
          {name}: the formula has too many <Term of={treeTerms.linear}>maximal linear nodes</Term>{' '}
          for case 1, but <Name>{node.question[0]}</Name> occurs{' '}
          {plural(reason.candidates[0].occurrences ?? 0, 'time')}. That is at least{' '}
          <Formula>c + 1/(8c)</Formula> = {formatNumber(c + 1 / (8 * c))}, where <Name>c</Name> ={' '}
          {formatNumber(c)} is the average.
        </>
      );
    case '3a':
      return (
        <>
          {name}: no variable stands out, so it sets {chosen}:{' '}
          {reason.chosen.length === 1 ? 'a leaf' : 'a smallest linear node'} under a gate that is
          not ⊕, with no variable rarer than the average. That gate then loses an input. So on
          average the <Term of={terms.gateWeight} /> falls faster than the variables run out, even
          where the size does not.
        </>
      );
    case '3b':
      return (
        <>
          {name}: no variable stands out, and two linear nodes on the same variables feed one gate.
          It sets {chosen}, all but one of those variables. The gate is then fed the last one twice,
          and a leaf goes.
        </>
      );
  }
}

/** Why an inner node asks what it asks. */
export function Why({ node, reason, brief }: { node: TreeNode; reason: Reason; brief?: boolean }) {
  const name = <Name>{node.question[0]}</Name>;
  if (node.size === 1 && reason.rule !== 'order')
    return <p>The formula is a lone literal, so one more question decides it.</p>;
  if (reason.rule === 'order')
    return <p>Brute force takes the variables in order, and {name} is next.</p>;
  const { candidates } = reason;
  if (reason.rule === 'case') {
    return (
      <>
        <p>
          <CaseSentence node={node} reason={reason} />
        </p>
        {reason.case === '2' && !brief && <Candidates of={candidates} />}
      </>
    );
  }
  const tied = candidates.length > 1 && scoreOf(candidates[0]) === scoreOf(candidates[1]);
  const tie = tied && ', and comes first among those that tie';
  return (
    <>
      {reason.rule === 'savings' ? (
        <p>
          Setting {name} to 0 and to 1 gives the largest <Term of={terms.savings} /> in all{tie}.
        </p>
      ) : (
        <p>
          {name} occurs most often{tie}.
          {reason.r0 !== undefined && reason.r1 !== undefined && (
            <>
              {' '}
              With{' '}
              <span class="math">
                <Name>r0</Name> = {reason.r0}
              </span>{' '}
              and{' '}
              <span class="math">
                <Name>r1</Name> = {reason.r1}
              </span>
              , the <Term of={treeTerms.good} /> is{' '}
              <span class="math">
                {name} = {reason.r0 >= reason.r1 ? 0 : 1}
              </span>
              .
            </>
          )}
        </p>
      )}
      {candidates.length > 1 && !brief && <Candidates of={candidates} />}
    </>
  );
}
