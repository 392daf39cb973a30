// The exercise of simplifying a formula by hand, rule by rule.
import { run } from '../../engine/index.ts';
import { formulaTreeScene, type Label } from '../../figures/index.ts';
import { plural } from '../../numbers/index.ts';
import type {
  FamilyName,
  HandSimplified,
  PaperAlgorithm,
  RulesWhy,
  SimplifyOptions,
} from '../../types/index.ts';
import { answersOf, formula, ifQuantified, name, say, setTo, type Task } from '../common/index.ts';
import { mismatchOf } from './mismatch.ts';
import { ruleName, RULES, simplifyProcedure } from './rule-list.ts';
import { optionsOf } from './setting.ts';

const FAMILIES: Record<PaperAlgorithm, FamilyName> = {
  santhanam: 'demorgan',
  cks: 'demorgan',
  unate: 'threshold',
  'finite-basis': 'xor',
};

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

export const rulesExercise = {
  unfit: ifQuantified,
  settings: (subject) => ({ ...optionsOf(subject), answers: answersOf(subject.state) }),
  load: (text, settings, control) => run('rulesExercise', text, { ...settings, ...control }),
  task: () =>
    'Simplify the formula. Choose a gate, then a rule that applies there, in any order you like.',
  explain,
  async another(subject, seed, control) {
    const { algorithm } = optionsOf(subject);
    const family = FAMILIES[algorithm === 'auto' ? 'santhanam' : algorithm];
    const { text } = await run('generate', family, { n: 5, size: 9, seed, ...control });
    return { text, state: { set: undefined } };
  },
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
} satisfies Task<SimplifyOptions & { answers: string[] }, HandSimplified, RulesWhy>;
