import { useCallback } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import { leafDepthScene } from '../../../wasm/figures/index.ts';
import { formatCount, formatShare, plural } from '../../../wasm/numbers/index.ts';
import { PAPER_ALGORITHMS, SHRINKAGE_VIEW, titleOf } from '../../../wasm/options/index.ts';
import { choiceOf, terms, treeTerms } from '../../../wasm/panels/index.ts';
import type { PartialProfile, ProfileResult } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Caption,
  Controls,
  Facts,
  Growing,
  Power,
  Report,
  Select,
  Term,
  useGrowing,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect } from '../shared/controls.tsx';
import { Agreement, HARD_TITLES, signed } from './agreement.tsx';
import { shrinkageTerms } from './terms.tsx';

const ALGORITHMS = ['auto', ...PAPER_ALGORITHMS] as const;

function Profile({ profile, compact }: { profile: ProfileResult; compact: boolean }) {
  const { algorithm, variables, advantage, leaves, leavesByDepth } = profile;
  const scene = useCallback((width: number) => leafDepthScene(profile, width), [profile]);
  const all = 1n << BigInt(variables);
  return (
    <>
      <Report
        summary={`The advantage on parity is ${signed(advantage)}, and the tree has ${plural(leaves, 'leaf', 'leaves')}.`}
      />
      <p>
        The formula agrees with parity on {formatShare((all + advantage) / 2n, all)} of the{' '}
        <Power>{variables}</Power> assignments, where a coin would get 50%.
      </p>
      <Facts
        items={[
          [
            <Term of={shrinkageTerms.advantage}>advantage on parity</Term>,
            <strong>{signed(advantage)}</strong>,
          ],
          [
            <>
              leaves at depth <var>n</var>
            </>,
            <strong>{formatCount(leavesByDepth[variables] ?? 0)}</strong>,
          ],
          [
            <>
              all <Term of={terms.leaves} /> of {titleOf(algorithm)}
            </>,
            <strong>{formatCount(leaves)}</strong>,
          ],
        ]}
      />
      <Figure name="leaves-by-depth" scene={scene} />
      {!compact &&
        (algorithm === 'finite-basis' ? (
          <Caption>
            A <Term of={treeTerms.parityTree} /> can ask for parity itself, so its size does not
            bound this advantage. The argument moves to an <Term of={shrinkageTerms.extractor} />: a
            shallow leaf stands for a large affine subspace, on which the formula is constant and
            the extractor is nearly balanced. A small tree sends almost every assignment to a
            shallow leaf, so no formula of linear size correlates well with a strong enough
            extractor.
          </Caption>
        ) : (
          <Caption>
            At a leaf above depth <var>n</var> the formula is constant and some variable is still
            free. Flipping that variable flips parity, so the leaf is right exactly as often as it
            is wrong. Only a leaf at depth <var>n</var> counts, by 1 either way, and so the
            advantage is at most the number of leaves. A fast algorithm is thus also a lower bound:
            linear-size formulas of unate gates, such as ∧, ∨ and majority, have small trees, and
            can hardly guess parity.
          </Caption>
        ))}
    </>
  );
}

function ProfileSoFar({ profile }: { profile: PartialProfile }) {
  const scene = useCallback((width: number) => leafDepthScene(profile, width), [profile]);
  return (
    <>
      <p>
        So far the walk has met {plural(profile.leaves, 'leaf', 'leaves')}, and{' '}
        {formatCount(profile.leavesByDepth[profile.variables] ?? 0)} of them at depth <var>n</var>.
        The advantage on parity is known only at its end.
      </p>
      <Figure name="leaves-by-depth" scene={scene} />
    </>
  );
}

/** The lower-bound side: the advantage on a hard function, beside the tree's leaves. */
export function Parity(view: ViewProps) {
  const algorithm = choiceOf(view.state.algorithm, ALGORITHMS);
  const against = choiceOf(view.state.against, SHRINKAGE_VIEW.values.against);
  const hasTree = against !== 'generalized-andreev';
  const walking = useGrowing<ProfileResult | PartialProfile>(
    hasTree &&
      ((control, onPartial) => run('profile', view.text, { algorithm, onPartial, ...control })),
    [view.text, algorithm],
  );
  return (
    <>
      <Controls>
        <Select
          label="Against"
          value={against}
          options={SHRINKAGE_VIEW.values.against.map((name) => [name, HARD_TITLES[name]])}
          onChange={(name) => view.setState({ against: name === 'parity' ? undefined : name })}
        />
        {hasTree && <AlgorithmSelect view={view} choices={ALGORITHMS} />}
      </Controls>
      {against !== 'parity' ? (
        <Agreement view={view} against={against} walking={walking} />
      ) : (
        <Growing run={walking} doing="Walking the whole tree">
          {(profile) => (
            <>
              <Warnings of={profile.warnings} />
              {'advantage' in profile ? (
                <Profile profile={profile} compact={view.compact} />
              ) : (
                <ProfileSoFar profile={profile} />
              )}
            </>
          )}
        </Growing>
      )}
    </>
  );
}
