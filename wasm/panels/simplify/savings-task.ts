// The exercise of weighing what a variable saves.
import type { Options } from '../../engine/index.ts';
import type { Label } from '../../figures/index.ts';
import { formatNumber, plural } from '../../numbers/index.ts';
import type { SavingsQuiz, SavingsWhy } from '../../types/index.ts';
import {
  formula,
  ifQuantified,
  markedBy,
  name,
  say,
  setTo,
  type Task,
  term,
  terms,
  unreadIn,
  weight,
  weightOf,
} from '../common/index.ts';

function explain(why: SavingsWhy): Label {
  const { kind, asks, about, answer, detail } = why;
  if (kind === 'unread') return unreadIn(!!about);
  const set = about && setTo(name(about.variable), about.value);
  if (!detail) {
    return asks === 'leaves'
      ? say`${kind === 'too-low' ? 'More' : 'Fewer'} leaves are left. Put in ${set}, remove the
          constants, and go on until no rule applies.`
      : 'A twig is a gate whose two inputs are both leaves.';
  }
  const { occurrences, left, savings } = detail;
  const saved = say`${weight(savings)} ≈ ${formatNumber(weightOf(savings))}`;
  if (about) {
    const one = left[Number(about.value)];
    const counted =
      asks === 'leaves'
        ? plural(one.weight.leaves, 'leaf', 'leaves')
        : ['weight ', weight(one.weight)];
    return say`${set} leaves ${formula(one.formula)}${kind === 'right' && [', with ', counted]}.`;
  }
  const [times, other] = [plural(occurrences, 'time'), kind === 'right' ? 'no other' : 'another'];
  if (kind === 'hint') {
    return asks === 'frequent'
      ? `Count each variable’s leaves, negated or not. The most that any has is ${occurrences}.`
      : say`Look for a variable that takes large siblings with it. The best saves ${saved} in all.`;
  }
  return asks === 'frequent'
    ? say`${name(answer)} occurs ${times}, and ${other} variable more often.`
    : say`${name(answer)} leaves ${formula(left[0].formula)} and ${formula(left[1].formula)}. That
        saves ${saved} in all, and ${other} variable saves more.`;
}

function questionAt({ given, asks, about }: SavingsQuiz, read: string): Label {
  const which =
    given.formula === read
      ? 'The formula'
      : say`The formula simplifies to ${formula(given.formula)}, which`;
  const weighs = say`${which} has weight ${weight(given.weight)}.`;
  if (about) {
    return say`${weighs} How many ${asks === 'leaves' ? asks : term(terms.twig, 'twigs')} are left by
      ${setTo(name(about.variable), about.value)}?`;
  }
  return say`${weighs} ${
    asks === 'frequent'
      ? 'Which variable occurs most often?'
      : asks
        ? 'Which variable saves most, with its two values together?'
        : 'Santhanam’s algorithm goes by occurrences, and this one by savings.'
  }`;
}

export const savingsTask: Task<Options<'savingsExercise'>, SavingsQuiz, SavingsWhy> = {
  unfit: ifQuantified,
  ...markedBy('savingsExercise', () => ({ symbols: true })),
  task: () =>
    say`Work out by RestrictSimplify what the most frequent variable leaves. Then find the variable
      with the largest ${term(terms.savings)} in ${term(terms.weight)}.`,
  explain,
  sight: ({ position, score }, { reading }) => ({
    sentence: questionAt(position, reading.readAs),
    pictures: [],
    score,
  }),
};
