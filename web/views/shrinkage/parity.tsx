import { plainText } from '../../../wasm/figures/index.ts';
import { SHRINKAGE_VIEW } from '../../../wasm/options/index.ts';
import { ifQuantified, treeTerms } from '../../../wasm/panels/index.ts';
import {
  againstOf,
  HARD_TITLES,
  hasTree,
  type Profile,
  shrinkageTerms,
  walk,
} from '../../../wasm/panels/shrinkage/index.ts';
import { Fields, Plate, Unfit } from '../../frame/index.ts';
import { Caption, Growing, Report, Select, Term, useLoad, useSight } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Agreement } from './agreement.tsx';

function Advantage({ profile, view }: { profile: Profile; view: ViewProps }) {
  const { answer, ...sight } = useSight(walk, profile, view);
  return (
    <Plate sight={sight}>
      {answer && <Report summary={plainText(answer)} />}
      {!view.compact &&
        'advantage' in profile &&
        (profile.algorithm === 'finite-basis' ? (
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
    </Plate>
  );
}

export function Parity(view: ViewProps) {
  const against = againstOf(view.state);
  const why = ifQuantified(view);
  const walking = useLoad(walk, !why && hasTree(against) && view);
  if (why) return <Unfit view={view} of="shrinkage" why={why} />;
  return (
    <>
      <Fields>
        <Select
          label="Against"
          value={against}
          options={SHRINKAGE_VIEW.values.against.map((name) => [name, HARD_TITLES[name]])}
          onChange={(name) => view.setState({ against: name === 'parity' ? undefined : name })}
        />
      </Fields>
      {against !== 'parity' ? (
        <Agreement view={view} walking={walking} />
      ) : (
        <Growing run={walking} doing="Walking the whole tree">
          {(profile) => <Advantage profile={profile} view={view} />}
        </Growing>
      )}
    </>
  );
}
