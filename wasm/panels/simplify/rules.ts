// A formula that is simplified one rule at a time.
import { run } from '../../engine/index.ts';
import { formulaTreeScene, type Label, shortened } from '../../figures/index.ts';
import type { SimplifyOptions, SimplifyResult, SimplifyStep } from '../../types/index.ts';
import {
  formula,
  ifQuantified,
  isLimit,
  muted,
  name,
  type Panel,
  say,
  setTo,
  standOf,
  unbroken,
} from '../common/index.ts';
import { patternOf, ruleName, simplifyProcedure } from './rule-list.ts';
import { optionsOf } from './setting.ts';

const LAST_STEP = 1_000_000;
// Past this many characters, a row shows only what its step changed.
const LONGEST_FORMULA = 120;
const LONGEST_PART = 40;

export interface Derivation extends SimplifyResult {
  /** The literals that are set, by number. */
  set: number[];
}

export function stepName({ variables, set }: Derivation, step: SimplifyStep): Label {
  if (step.kind !== 'set') return step.kind === 'start' ? 'start' : ruleName(step.rule!);
  const literal = set[step.index!];
  const known = variables.find(({ variable }) => variable === Math.abs(literal));
  return unbroken('set ', setTo(name(known?.name ?? ''), literal > 0));
}

export function rowText({ formula, before, after }: SimplifyStep): string {
  if (formula.length <= LONGEST_FORMULA || !before || !after)
    return shortened(formula, LONGEST_FORMULA);
  return `… ${shortened(before, LONGEST_PART)}  ↦  ${shortened(after, LONGEST_PART)} …`;
}

const short = (text = '') => formula(shortened(text, LONGEST_FORMULA));

/** What the next step will do to the figure, whose marked nodes it acts on. */
function nextOf(derivation: Derivation): { title: Label; pattern?: Label; effect?: Label } {
  const { steps, step } = derivation;
  const next = steps[step + 1];
  if (!next) {
    return steps[step].size === 0
      ? { title: 'The formula is constant.', effect: 'A decision tree would have a leaf here.' }
      : { title: say`No rule applies to ${short(steps[step].formula)}.` };
  }
  return {
    title: ['Next: ', stepName(derivation, next)],
    pattern: next.pattern && muted([', ', patternOf(next.pattern)]),
    effect:
      next.kind === 'rule'
        ? say`${short(next.before)} ${muted('becomes')} ${short(next.after)}`
        : 'Each of the variable’s leaves becomes a constant.',
  };
}

/**
 * The core gives the tree of one step. That step is among the settings, and not left to `lacking`,
 * so that a link's first sight is already of its own step.
 */
export const rules: Panel<SimplifyOptions & { set: number[] }, Derivation | { refusal: string }> = {
  unfit: ifQuantified,
  settings: (subject) => ({
    ...optionsOf(subject),
    step: standOf({ last: () => LAST_STEP }, undefined, subject.state).step,
  }),
  async load(text, settings, control) {
    try {
      return { ...(await run('simplify', text, { ...settings, ...control })), set: settings.set };
    } catch (error) {
      if (isLimit(error)) return { refusal: error.message };
      throw error;
    }
  },
  steps: {
    last: (data) => ('refusal' in data ? 0 : data.steps.length - 1),
    pace: () => ({ milliseconds: 1400 }),
  },
  sight(data) {
    if ('refusal' in data) return { sentence: data.refusal, pictures: [] };
    const { algorithm, nodes, steps, step, warnings } = data;
    const next = steps[step + 1];
    const { title, pattern, effect } = nextOf(data);
    const place = nodes.findIndex((node) => node.next);
    return {
      answer: `Step ${step} of ${steps.length - 1}: the size is ${steps[step].size}.`,
      sentence:
        next?.kind === 'rule'
          ? say`${title}${pattern}. Here ${effect}.`
          : say`${title}${next && '.'}${effect && [' ', effect]}`,
      pictures: [
        {
          name: 'formula',
          scene: (width) => formulaTreeScene(data, width),
          selected: place < 0 ? undefined : String(place),
        },
      ],
      procedure: simplifyProcedure(algorithm, next?.rule),
      warnings,
    };
  },
};
