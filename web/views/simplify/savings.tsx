import { run } from '../../../wasm/engine/index.ts';
import { shortened } from '../../../wasm/figures/index.ts';
import { formatNumber } from '../../../wasm/numbers/index.ts';
import { terms, weightOf } from '../../../wasm/panels/index.ts';
import type {
  AnalyzeResult,
  LiteralSavings,
  SoloType,
  WeightPair,
} from '../../../wasm/types/index.ts';
import {
  Caption,
  Formula,
  Growing,
  Name,
  Report,
  Scroller,
  Term,
  Truth,
  useGrowing,
  Warnings,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Bar } from '../shared/bar.tsx';
import { sumOf, Weight } from '../shared/weight.tsx';
import { simplifyTerms } from './terms.tsx';

const TWO_GAMMA = 5 - Math.sqrt(3);
const MOST_VARIABLES = 60;
const MOST_PAIRS = 12;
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

/** Each variable's two literals, 0 first, with their total. */
function byVariable(literals: LiteralSavings[]) {
  const pairs = new Map<string, LiteralSavings[]>();
  for (const literal of literals)
    pairs.set(literal.variable, [...(pairs.get(literal.variable) ?? []), literal]);
  return [...pairs.values()].map((pair) => ({
    pair: pair.sort((a, b) => Number(a.value) - Number(b.value)),
    total: pair.map(({ savings }) => savings).reduce(sumOf),
  }));
}

function Literals({ literals }: { literals: LiteralSavings[] }) {
  const rows = byVariable(literals);
  const most = rows.reduce((best, { total }) => Math.max(best, weightOf(total)), 0);
  // Of many variables, those that save the most, in their order.
  const best = new Set(
    [...rows].sort((a, b) => weightOf(b.total) - weightOf(a.total)).slice(0, MOST_VARIABLES),
  );
  const longest = Math.max(LEAST_FORMULA, Math.floor(ROOM_FOR_FORMULAS / (2 * best.size)));
  return (
    <>
      <Scroller label="Savings of each literal">
        <table class="simplify-savings">
          <thead>
            <tr>
              <th scope="col">set</th>
              <th scope="col">
                what is left,{' '}
                <span class="math">
                  <var>F</var>
                  <sub>
                    <var>y</var>
                  </sub>
                </span>
              </th>
              <th scope="col" class="number">
                saves
              </th>
              <th scope="col">both values</th>
            </tr>
          </thead>
          {rows
            .filter((row) => best.has(row))
            .map(({ pair, total }) => (
              <tbody key={pair[0].variable}>
                {pair.map(({ variable, value, formula, savings }) => (
                  <tr key={value}>
                    <th scope="row" class="math">
                      <Name>{variable}</Name> = <Truth value={value} />
                    </th>
                    <td class="simplify-wide">
                      <Formula>{shortened(formula, longest)}</Formula>
                    </td>
                    <td class="number">
                      <Weight of={savings} />
                    </td>
                    {!value && (
                      <td class="number simplify-total" rowSpan={2}>
                        {weightOf(total).toFixed(2)}{' '}
                        <Bar share={weightOf(total) / most} faint={weightOf(total) < most} />
                      </td>
                    )}
                  </tr>
                ))}
              </tbody>
            ))}
        </table>
      </Scroller>
      <Caption>
        <Term of={simplifyTerms.restrictSimplify} /> makes each formula, and <var>α</var> = √3 − 1
        is the weight of a twig. Chen, Kabanets and Saurabh branch on the first variable with the
        longest bar.
        {rows.length > MOST_VARIABLES &&
          ` Only the ${MOST_VARIABLES} variables that save the most are listed.`}
      </Caption>
    </>
  );
}

function Ratio({ result, savings }: { result: AnalyzeResult; savings: WeightPair }) {
  const weight = { leaves: result.simplifiedSize, twigs: result.simplifiedTwigs };
  // 2γ · w = (4 − α)(L + αT), and α² = 2 − 2α.
  const tight =
    savings.leaves === 4 * weight.leaves - 2 * weight.twigs &&
    savings.twigs === 6 * weight.twigs - weight.leaves;
  const ratio = result.ratio ?? 0;
  return (
    <>
      <p>
        Simplified, the formula has <Term of={terms.weight} />{' '}
        <span class="math">
          <var>w</var> = <Weight of={weight} />
        </span>
        , and its literals’ <Term of={terms.savings} /> add up to{' '}
        <span class="math">
          <var>σ</var> = <Weight of={savings} />
        </span>
        .{' '}
        {weight.leaves === 1
          ? 'The bound does not hold for a lone literal.'
          : tight
            ? 'That meets the bound exactly, so no larger constant would do.'
            : 'That is more than the bound promises.'}
      </p>
      <table class="simplify-ratio">
        <tbody>
          {(
            [
              [
                <>
                  this formula, <var>σ</var>/<var>w</var>
                </>,
                ratio,
              ],
              [
                <>
                  the bound, 2<Term of={simplifyTerms.gamma} />
                </>,
                TWO_GAMMA,
              ],
            ] as const
          ).map(([name, value], at) => (
            <tr key={at}>
              <th scope="row">{name}</th>
              <td class="number">{value.toFixed(3)}</td>
              <td>
                <Bar share={value / Math.max(ratio, TWO_GAMMA)} faint={at > 0} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function Analysis({ result }: { result: AnalyzeResult }) {
  const { savings, solo, basis } = result;
  if (!savings) {
    return basis === 'de-morgan' ? (
      <p>This formula is too large to list what each literal saves.</p>
    ) : (
      <p>
        These savings are defined for de Morgan formulas, which have only ∧, ∨ and ¬. This one’s{' '}
        <Term of={terms.basis} /> is <Name>{basis}</Name>.
      </p>
    );
  }
  if (result.ratio === null)
    return <p>The formula simplifies to a constant, so there is nothing to save.</p>;
  const pairs = solo?.pairs.map(({ from, to }) => `${from}\u00a0⇒\u00a0${to}`) ?? [];
  return (
    <>
      <Ratio result={result} savings={savings} />
      {solo && (
        <p>
          Its <Term of={simplifyTerms.solo} /> has type ({solo.type}): {SOLO_FORMS[solo.type]}
          {pairs.length > 0 && (
            <>
              {' '}
              (
              <Formula>
                {pairs.slice(0, MOST_PAIRS).join(', ') + (pairs.length > MOST_PAIRS ? ', …' : '')}
              </Formula>
              )
            </>
          )}
          .
        </p>
      )}
      <Literals literals={result.literals} />
    </>
  );
}

const summaryOf = ({ ratio }: AnalyzeResult) =>
  ratio === null
    ? 'There are no savings to list.'
    : `The savings are ${formatNumber(ratio)} times the weight.`;

/** A large formula's savings come first, and the formulas that its literals leave follow. */
export function Savings({ text }: ViewProps) {
  const analyzing = useGrowing<AnalyzeResult>(
    (control, onPartial) => run('analyze', text, { symbols: true, onPartial, ...control }),
    [text],
  );
  return (
    <Growing run={analyzing} doing="Restricting every literal">
      {(result, final) => (
        <>
          {final && <Report summary={summaryOf(result)} result={result} />}
          <Warnings of={result.warnings} />
          <Analysis result={result} />
        </>
      )}
    </Growing>
  );
}
