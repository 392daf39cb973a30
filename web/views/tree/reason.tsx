import { weight } from '../../../wasm/panels/index.ts';
import { meritOf, whyOf } from '../../../wasm/panels/tree/index.ts';
import type { Candidate, Reason, TreeNode } from '../../../wasm/types/index.ts';
import { Name, Prose } from '../../ui/index.ts';
import { Bar } from '../shared/bar.tsx';

function Candidates({ of: candidates }: { of: Candidate[] }) {
  const most = Math.max(...candidates.map(meritOf));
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
              {candidate.savings ? (
                <Prose>{weight(candidate.savings)}</Prose>
              ) : (
                candidate.occurrences
              )}
            </td>
            <td>
              <Bar share={meritOf(candidate) / most} faint={at > 0} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Why an inner node asks what it asks, with the variables that it chose among. */
export function Why({ node, reason }: { node: TreeNode; reason: Reason }) {
  const candidates = reason.rule === 'order' || node.size === 1 ? [] : reason.candidates;
  const compared = reason.rule === 'case' ? reason.case === '2' : candidates.length > 1;
  return (
    <>
      <p>
        <Prose>{whyOf(node, reason)}</Prose>
      </p>
      {compared && candidates.length > 0 && <Candidates of={candidates} />}
    </>
  );
}
