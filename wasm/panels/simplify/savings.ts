// What each literal saves, beside the bound of Chen, Kabanets and Saurabh, section 4.1.
import { run } from '../../engine/index.ts';
import {
  type Cell,
  type Column,
  headed,
  type Label,
  layoutTable,
  math,
  type Scene,
  shortened,
  variable,
} from '../../figures/index.ts';
import { formatNumber, plural } from '../../numbers/index.ts';
import type { AnalyzeResult, LiteralSavings, SoloType, WeightPair } from '../../types/index.ts';
import {
  formula,
  ifQuantified,
  name,
  type Panel,
  say,
  setTo,
  term,
  terms,
  unbroken,
  weight,
  weightOf,
} from '../common/index.ts';
import { simplifyTerms } from './terms.ts';

export const TWO_GAMMA = 5 - Math.sqrt(3);
export const MOST_VARIABLES = 60;
const MOST_PAIRS = 12;
const PRINTED = { variables: 8, characters: 90 };
/** The table's formulas share this many characters, so that a long table is drawn at once. */
const ROOM_FOR_FORMULAS = 8000;
const LEAST_FORMULA = 48;

const SOLO_FORMS: Record<SoloType, string> = {
  i: 'no restriction leaves a lone literal',
  ii: 'the formula is equivalent to one literal',
  iii: 'one literal, or several of distinct variables, leave the same literal',
  iv: 'the formula is the xor of two literals',
  v: 'a variable chooses between two literals',
  vi: 'two literals leave each other',
  vii: 'a pair comes with its contrapositive',
};

const [W, SIGMA] = [variable('w'), variable('σ')];

const sumOf = (a: WeightPair, b: WeightPair): WeightPair => ({
  leaves: a.leaves + b.leaves,
  twigs: a.twigs + b.twigs,
});

/** Each variable's two literals, 0 first, with their total. Of many, those that save the most. */
export function byVariable(literals: LiteralSavings[], most = MOST_VARIABLES) {
  const pairs = new Map<string, LiteralSavings[]>();
  for (const literal of literals)
    pairs.set(literal.variable, [...(pairs.get(literal.variable) ?? []), literal]);
  const rows = [...pairs.values()].map((pair) => ({
    pair: pair.sort((a, b) => Number(a.value) - Number(b.value)),
    total: weightOf(pair.map(({ savings }) => savings).reduce(sumOf)),
  }));
  const best = new Set([...rows].sort((a, b) => b.total - a.total).slice(0, most));
  const longest = Math.max(LEAST_FORMULA, Math.floor(ROOM_FOR_FORMULAS / (2 * best.size)));
  const short = (one: LiteralSavings) => ({ ...one, formula: shortened(one.formula, longest) });
  return rows
    .filter((row) => best.has(row))
    .map(({ pair, total }) => ({ pair: pair.map(short), total }));
}

export function soloWords({ type, pairs }: NonNullable<AnalyzeResult['solo']>): Label {
  const listed = pairs.slice(0, MOST_PAIRS).map(({ from, to }) => `${from}\u00a0⇒\u00a0${to}`);
  if (pairs.length > MOST_PAIRS) listed.push('…');
  return say`Its ${term(simplifyTerms.solo)} has type (${type}):
    ${SOLO_FORMS[type]}${pairs.length > 0 && say` (${formula(listed.join(', '))})`}.`;
}

function savingsScene(literals: LiteralSavings[], width: number): Scene {
  const variables = byVariable(literals, PRINTED.variables);
  const best = Math.max(...variables.map(({ total }) => total));
  const rows = variables.flatMap(({ pair, total }, at) =>
    pair.map(({ variable, value, formula, savings }) => {
      const both: Cell[] = value
        ? [{}, {}]
        : [
            { label: total.toFixed(2) },
            { bar: Math.max(0, total / best), color: total < best ? 'muted' : 'accent' },
          ];
      const own = [
        setTo(name(shortened(variable, 24)), value),
        math(shortened(formula, PRINTED.characters)),
        weight(savings),
      ];
      const cells = [...own.map((label) => ({ label })), ...both];
      return cells.map((cell): Cell => ({ ...cell, fill: at % 2 ? 'wash' : undefined }));
    }),
  );
  const columns: Column[] = [
    { head: 'set', anchor: 'start' },
    { head: 'what is left', anchor: 'start', wraps: true },
    { head: 'saves', anchor: 'end' },
    { head: 'both', anchor: 'end' },
    { head: '' },
  ];
  const table = layoutTable('What each literal saves', columns, rows, width);
  const all = literals.length / 2;
  if (variables.length === all) return table;
  return headed(
    `The ${variables.length} of ${plural(all, 'variable')} that save the most`,
    table,
    width,
  );
}

function sentenceOf(result: AnalyzeResult): Label {
  const { savings, basis, ratio, simplifiedSize: leaves, simplifiedTwigs: twigs } = result;
  if (!savings) {
    return basis === 'de-morgan'
      ? 'This formula is too large to list what each literal saves.'
      : say`These savings are defined for de Morgan formulas, which have only ∧, ∨ and ¬. This
          one’s ${term(terms.basis)} is ${name(basis)}.`;
  }
  if (ratio === null) return 'The formula simplifies to a constant, so there is nothing to save.';
  // 2γ · w = (4 − α)(L + αT), and α² = 2 − 2α.
  const tight = savings.leaves === 4 * leaves - 2 * twigs && savings.twigs === 6 * twigs - leaves;
  const verdict =
    leaves === 1
      ? 'The bound does not hold for a lone literal.'
      : tight
        ? 'That meets the bound exactly, so no larger constant would do.'
        : 'That is more than the bound promises.';
  return say`Simplified, the formula has ${term(terms.weight)}
    ${unbroken(W, ' = ', weight({ leaves, twigs }))}, and its literals’ ${term(terms.savings)} add
    up to ${unbroken(SIGMA, ' = ', weight(savings))}. ${verdict}`;
}

/** A large formula's savings come first, and the formulas that its literals leave follow. */
export const savings: Panel<object, AnalyzeResult> = {
  unfit: ifQuantified,
  settings: () => ({}),
  load: (text, _, control, onPartial) =>
    run('analyze', text, { symbols: true, onPartial, ...control }),
  sight(result) {
    const { ratio, literals, warnings } = result;
    const sight = { sentence: sentenceOf(result), pictures: [], warnings };
    if (ratio === null) return { ...sight, answer: 'There are no savings to list.' };
    return {
      ...sight,
      answer: `The savings are ${formatNumber(ratio)} times the weight.`,
      pictures:
        literals.length > 0
          ? [{ name: 'savings', scene: (width) => savingsScene(literals, width), inHtml: true }]
          : [],
      facts: [
        [say`this formula, ${SIGMA}/${W}`, ratio.toFixed(3)],
        [say`the bound, 2${term(simplifyTerms.gamma)}`, TWO_GAMMA.toFixed(3)],
      ],
    };
  },
};
