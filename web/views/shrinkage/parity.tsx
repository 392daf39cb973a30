import { plainText } from '../../../wasm/figures/index.ts';
import { SHRINKAGE_VIEW } from '../../../wasm/options/index.ts';
import { treeTerms } from '../../../wasm/panels/index.ts';
import {
  againstOf,
  HARD_TITLES,
  hasTree,
  type Profile,
  shrinkageTerms,
  walk,
  WALKERS,
} from '../../../wasm/panels/shrinkage/index.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Caption,
  Controls,
  Growing,
  Prose,
  Report,
  Select,
  SightFacts,
  Term,
  useLoad,
  useSight,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { AlgorithmSelect } from '../shared/controls.tsx';
import { Agreement } from './agreement.tsx';

function Advantage({ profile, view }: { profile: Profile; view: ViewProps }) {
  const { answer, sentence, facts, pictures } = useSight(walk, profile, view);
  return (
    <>
      <Warnings of={profile.warnings} />
      {answer && <Report summary={plainText(answer)} />}
      <p>
        <Prose>{sentence}</Prose>
      </p>
      {facts && <SightFacts of={facts} />}
      <Figure {...pictures[0]} />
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
    </>
  );
}

export function Parity(view: ViewProps) {
  const against = againstOf(view.state);
  const walking = useLoad(walk, hasTree(against) && view);
  return (
    <>
      <Controls>
        <Select
          label="Against"
          value={against}
          options={SHRINKAGE_VIEW.values.against.map((name) => [name, HARD_TITLES[name]])}
          onChange={(name) => view.setState({ against: name === 'parity' ? undefined : name })}
        />
        {hasTree(against) && <AlgorithmSelect view={view} choices={WALKERS} />}
      </Controls>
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
