// The exercise of simplifying a formula by hand, rule by rule.
import type { Options } from '../../engine/index.ts';
import { formulaTreeScene, type Label } from '../../figures/index.ts';
import { plural } from '../../numbers/index.ts';
import type { HandSimplified, RulesWhy } from '../../types/index.ts';
import { formula, ifQuantified, markedBy, name, say, setTo, type Task } from '../common/index.ts';
import { mismatchOf } from './mismatch.ts';
import { ruleName, RULES, simplifyProcedure } from './rule-list.ts';
import { optionsOf } from './setting.ts';

const capital = (text: string) => text[0].toUpperCase() + text.slice(1);

function explain(why: RulesWhy, { algorithm }: HandSimplified): Label {
  switch (why.kind) {
    case 'applied':
      return say`By ${ruleName(why.rule)}, ${formula(why.before)} becomes ${formula(why.after)}.`;
    case 'no-match': {
      const rule = RULES[algorithm].rules.find(({ label }) => label === why.rule);
      if (!rule) return 'There is no such rule.';
      return say`${capital(ruleName(rule.label))} does not apply at the top of
        ${formula(why.before)}: ${mismatchOf(rule, why.nodes)}.
        ${why.another ? 'Another rule does.' : 'No rule applies at that gate.'}`;
    }
    case 'no-gate':
      return 'There is no gate at that place.';
    case 'unfinished':
      return `A rule still applies at ${plural(why.places, 'gate')}.`;
    case 'simplified':
      return say`No rule applies to ${formula(why.formula)}.`;
    case 'look':
      return why.at === null
        ? 'Try each gate against each rule. It may be that none fits.'
        : say`Look at the top gate of ${formula(why.at)}.`;
  }
}

export const rulesExercise: Task<Options<'rulesExercise'>, HandSimplified, RulesWhy> = {
  unfit: ifQuantified,
  ...markedBy('rulesExercise', optionsOf),
  task: () =>
    'Simplify the formula. Choose a gate, then a rule that applies there, in any order you like.',
  explain,
  sight({ position, score }) {
    const now = formula(position.formulas[0]);
    const set = position.set.map(({ variable, value }) => [setTo(name(variable), value), ', ']);
    return {
      sentence: score.done
        ? say`Simplified, the formula is ${now}.`
        : say`${set.length > 0 ? ['With ', set, 'the'] : 'The'} formula is now ${now}.`,
      pictures: [{ name: 'formula', scene: (width) => formulaTreeScene(position, width) }],
      procedure: simplifyProcedure(position.algorithm),
      score,
    };
  },
};
