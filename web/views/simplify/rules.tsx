import { plainText } from '../../../wasm/figures/index.ts';
import { terms, treeTerms } from '../../../wasm/panels/index.ts';
import { type Derivation, rules, written } from '../../../wasm/panels/simplify/index.ts';
import { simplifyExample } from '../../examples/shrinkage.ts';
import { Fields, NotApplicable, Plate } from '../../frame/index.ts';
import {
  Button,
  Controls,
  Name,
  Outcome,
  Report,
  Term,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { StepTable } from './steps.tsx';
import { Switches } from './switches.tsx';

const MAX_HEIGHT = 330;

/** The variable with the most leaves, which has the most to set off. */
function commonest({ nodes, variables }: Derivation) {
  const leaves = (of: { variable: number }) =>
    nodes.filter((node) => node.variable === of.variable).length;
  return [...variables].sort((a, b) => leaves(b) - leaves(a)).at(0);
}

function Derived({ result, view }: { result: Derivation; view: ViewProps }) {
  const { setState, reading, compact } = view;
  const { nodes, steps, algorithm, set } = result;
  const { answer, ...sight } = useSight(rules, result, view);
  const ended = result.step === steps.length - 1 && steps[result.step].size > 0;

  const setTo = (literals: number[], step: number) =>
    setState({ set: written(literals, reading.names), step: step ? String(step) : undefined });
  function toggle(literal: number) {
    const index = set.findIndex((other) => Math.abs(other) === Math.abs(literal));
    if (index < 0) return setTo([...set, literal], steps.length);
    const step = steps.findIndex((one) => one.index === index);
    if (set[index] === literal)
      setTo(
        set.filter((one) => one !== literal),
        step - 1,
      );
    else
      setTo(
        set.map((one, at) => (at === index ? literal : one)),
        step,
      );
  }
  function activate(id: string) {
    const { variable, value } = nodes[Number(id)];
    if (variable) toggle(value ? variable : -variable);
  }

  const first = steps.length === 1 && commonest(result);

  return (
    <>
      <Fields>
        <Switches
          variables={result.variables}
          set={set}
          onToggle={toggle}
          onClear={() => setTo([], 0)}
        />
      </Fields>
      {first && (
        // Where the stepper will be, so that a click on a leaf does not move the figure.
        <Controls essential>
          <Button kind="primary" data-by={1} onClick={() => toggle(first.variable)}>
            <span>
              Set <Name>{first.name}</Name> to 1, and see what follows
            </span>
          </Button>
        </Controls>
      )}
      <Plate
        sight={sight}
        lean
        sequel={ended && <span class="off-screen">Click a leaf to make it true.</span>}
        figure={{ onActivate: activate, maxHeight: MAX_HEIGHT, steady: steps[0].formula }}
        legend={
          <>
            Shading marks each <Term of={terms.twig} />
            {algorithm === 'finite-basis' && (
              <>
                {' '}
                and each <Term of={treeTerms.linear} /> that is more than a leaf
              </>
            )}
            .
            {algorithm === 'cks' &&
              ' While a constant is a leaf, the paper gives a formula no weight.'}
          </>
        }
      >
        <Report summary={plainText(answer!)} />
        {!compact && (
          <div class="off-screen">
            <StepTable result={result} onStep={sight.stepping.go} />
          </div>
        )}
      </Plate>
    </>
  );
}

export const Rules = (view: ViewProps) => (
  <Outcome run={useLoad(rules, view)} doing="Simplifying">
    {(result) =>
      'refusal' in result ? (
        <NotApplicable why={result.refusal} example={simplifyExample}>
          <Button onClick={() => view.choosePart({ panel: 'savings' })}>See its savings</Button>
        </NotApplicable>
      ) : (
        <Derived result={result} view={view} />
      )
    }
  </Outcome>
);
