// The lower-bound side: the advantage on a hard function, beside the tree's leaves.
import { run } from '../../engine/index.ts';
import { innerProductBound, type Label, leafDepthScene, variable } from '../../figures/index.ts';
import { formatCount, plural } from '../../numbers/index.ts';
import { PAPER_ALGORITHMS, titleOf } from '../../options/index.ts';
import type { Agreement, PartialProfile, ProfileResult } from '../../types/index.ts';
import { bold, choiceOf, ifQuantified, type Panel, say, term, terms } from '../common/index.ts';
import { type Against, againstOf, agreement, agreesWords, signed } from './agreement.ts';
import { shrinkageTerms } from './terms.ts';

export const WALKERS = ['auto', ...PAPER_ALGORITHMS] as const;
const N = variable('n');

type Walker = { algorithm: (typeof WALKERS)[number] };
export type Profile = ProfileResult | PartialProfile;

/** Whether the formula's tree bounds its agreement with this function. */
export const hasTree = (against: Against) => against !== 'generalized-andreev';

function boundWords(profile: Profile): Label {
  const bound = innerProductBound(profile);
  return bound < 1n << BigInt(profile.variables)
    ? `A tree with these leaves can have an advantage of at most ${formatCount(bound)}, either way.`
    : 'No leaf is above half of the full depth, so this tree does not bound the advantage.';
}

/** The leaves of the whole tree, by depth. One walk serves parity and inner product. */
export const walk: Panel<Walker, Profile> = {
  settings: ({ state }) => ({ algorithm: choiceOf(state.algorithm, WALKERS) }),
  load: (text, settings, control, onPartial) =>
    run('profile', text, { ...settings, onPartial, ...control }),
  sight(profile, { state }) {
    const { variables, leavesByDepth, warnings } = profile;
    const onParity = againstOf(state) === 'parity';
    const scene = (width: number) => leafDepthScene(profile, width, onParity);
    const drawn = { pictures: [{ name: 'leaves-by-depth', scene }], warnings };
    const leaves = plural(profile.leaves, 'leaf', 'leaves');
    const deepest = formatCount(leavesByDepth[variables] ?? 0);
    if (!('advantage' in profile)) {
      const sentence = say`So far the walk has met ${leaves}, and ${deepest} of them at depth
        ${N}.${onParity && ' The advantage on parity is known only at its end.'}`;
      return { ...drawn, sentence };
    }
    if (!onParity) return { ...drawn, sentence: boundWords(profile) };
    const { algorithm, advantage } = profile;
    return {
      ...drawn,
      answer: `The advantage on parity is ${signed(advantage)}, and the tree has ${leaves}.`,
      sentence: agreesWords('parity', ((1n << BigInt(variables)) + advantage) / 2n, variables),
      facts: [
        [term(shrinkageTerms.advantage, 'advantage on parity'), bold(signed(advantage))],
        [say`leaves at depth ${N}`, bold(deepest)],
        [
          say`all ${term(terms.leaves)} of ${titleOf(algorithm)}`,
          bold(formatCount(profile.leaves)),
        ],
      ],
    };
  },
};

/** `agreement` and `walk` together. The page loads them apart, so that neither waits for the other. */
export const parity: Panel<
  Walker & { against: Against },
  { agreed?: Agreement; profile?: Profile }
> = {
  unfit: (subject) => ifQuantified(subject) ?? agreement.unfit!(subject),
  settings: (subject) => ({ ...walk.settings(subject), against: againstOf(subject.state) }),
  async load(text, { against, ...walker }, control) {
    const [agreed, profile] = await Promise.all([
      against === 'parity' ? undefined : agreement.load(text, { against }, control, () => {}),
      hasTree(against) ? walk.load(text, walker, control, () => {}) : undefined,
    ]);
    return { agreed, profile };
  },
  sight({ agreed, profile }, subject, step) {
    const counted = agreed && agreement.sight(agreed, subject, step);
    const walked = profile && walk.sight(profile, subject, step);
    if (!counted || !walked) return (counted ?? walked)!;
    return {
      ...counted,
      sentence: [counted.sentence, ' ', walked.sentence],
      pictures: walked.pictures,
      warnings: [...agreed.warnings, ...profile.warnings],
    };
  },
};
