import { plainText } from '../../../wasm/figures/index.ts';
import { weight } from '../../../wasm/panels/index.ts';
import {
  byVariable,
  MOST_VARIABLES,
  savings,
  simplifyTerms,
  soloWords,
  TWO_GAMMA,
} from '../../../wasm/panels/simplify/index.ts';
import type { AnalyzeResult, LiteralSavings } from '../../../wasm/types/index.ts';
import { PictureExport } from '../../figure/picture-export.tsx';
import {
  Caption,
  Formula,
  Growing,
  Name,
  Prose,
  Report,
  Scroller,
  Term,
  Truth,
  useLoad,
  useSight,
  Warnings,
} from '../../ui/index.ts';
import { useStage } from '../../ui/stage.ts';
import type { ViewProps } from '../../ui/view.ts';
import { Bar } from '../shared/bar.tsx';

const MOST_PRESENTED = 4;

function Literals({ literals }: { literals: LiteralSavings[] }) {
  const listed = useStage().hall ? MOST_PRESENTED : MOST_VARIABLES;
  const rows = byVariable(literals, listed);
  const only =
    literals.length > 2 * listed && `Only the ${listed} variables that save the most are listed.`;
  const most = Math.max(0, ...rows.map(({ total }) => total));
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
          {rows.map(({ pair, total }) => (
            <tbody key={pair[0].variable}>
              {pair.map(({ variable, value, formula, savings }) => (
                <tr key={value}>
                  <th scope="row" class="math">
                    <Name>{variable}</Name> = <Truth value={value} />
                  </th>
                  <td class="simplify-wide" data-cut={formula.endsWith('…')}>
                    <Formula>{formula}</Formula>
                  </td>
                  <td class="number">
                    <Prose>{weight(savings)}</Prose>
                  </td>
                  {!value && (
                    <td class="number simplify-total" rowSpan={2}>
                      {total.toFixed(2)} <Bar share={total / most} faint={total < most} />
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
      </Caption>
      {only && <p class="caption">{only}</p>}
    </>
  );
}

function Analysis({
  result,
  final,
  view,
}: {
  result: AnalyzeResult;
  final: boolean;
  view: ViewProps;
}) {
  const { answer, sentence, facts, pictures } = useSight(savings, result, view);
  const bars = [result.ratio ?? 0, TWO_GAMMA];
  return (
    <>
      {final && <Report summary={plainText(answer!)} result={result} />}
      <Warnings of={result.warnings} />
      <p class="sentence">
        <Prose>{sentence}</Prose>
      </p>
      {facts && result.savings && (
        <>
          <table class="simplify-ratio">
            <tbody>
              {facts.map(([name, value], at) => (
                <tr key={at}>
                  <th scope="row">
                    <Prose>{name}</Prose>
                  </th>
                  <td class="number">{plainText(value)}</td>
                  <td>
                    <Bar share={bars[at] / Math.max(...bars)} faint={at > 0} />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          {result.solo && (
            <p>
              <Prose>{soloWords(result.solo)}</Prose>
            </p>
          )}
          <Literals literals={result.literals} />
          {!view.compact &&
            pictures.map((picture) => <PictureExport key={picture.name} picture={picture} />)}
        </>
      )}
    </>
  );
}

export const Savings = (view: ViewProps) => (
  <Growing run={useLoad(savings, view)} doing="Restricting every literal">
    {(result, final) => <Analysis {...{ result, final, view }} />}
  </Growing>
);
