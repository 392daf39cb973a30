// The exercise of simplifying a formula by hand, rule by rule.
import { useCallback, useState } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import { formulaTreeScene, shortened } from '../../../wasm/figures/index.ts';
import { plural } from '../../../wasm/numbers/index.ts';
import { answersOf } from '../../../wasm/panels/index.ts';
import type {
  FamilyName,
  HandSimplified,
  PaperAlgorithm,
  RulesWhy,
  SimplifyOptions,
} from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Exercise } from '../../teach/index.ts';
import { Aside, Button, Formula, Name, Select, Truth, useQuery } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { mismatchOf } from './mismatch.ts';
import { RuleList, ruleName, RULES } from './rules.tsx';

const MAX_HEIGHT = 290;
const LONGEST_OPTION = 44;
const FAMILIES: Record<PaperAlgorithm, FamilyName> = {
  santhanam: 'demorgan',
  cks: 'demorgan',
  unate: 'threshold',
  'finite-basis': 'xor',
};

const capital = (text: string) => text[0].toUpperCase() + text.slice(1);

function Explanation({ why, algorithm }: { why: RulesWhy; algorithm: PaperAlgorithm }) {
  switch (why.kind) {
    case 'applied':
      return (
        <>
          By {ruleName(why.rule)}, <Formula>{why.before}</Formula> becomes{' '}
          <Formula>{why.after}</Formula>.
        </>
      );
    case 'no-match': {
      const rule = RULES[algorithm].rules.find(({ label }) => label === why.rule);
      if (!rule) return <>There is no such rule.</>;
      return (
        <>
          {capital(ruleName(rule.label))} does not apply at the top of{' '}
          <Formula>{why.before}</Formula>: {mismatchOf(rule, why.nodes)}.{' '}
          {why.another ? 'Another rule does.' : 'No rule applies at that gate.'}
        </>
      );
    }
    case 'no-gate':
      return <>There is no gate at that place.</>;
    case 'unfinished':
      return <>A rule still applies at {plural(why.places, 'gate')}.</>;
    case 'simplified':
      return (
        <>
          No rule applies to <Formula>{why.formula}</Formula>.
        </>
      );
    case 'look':
      return why.at === null ? (
        <>Try each gate against each rule. It may be that none fits.</>
      ) : (
        <>
          Look at the top gate of <Formula>{why.at}</Formula>.
        </>
      );
  }
}

const gatesOf = ({ nodes }: HandSimplified) =>
  nodes.flatMap(({ kind }, at) => (kind === 'literal' || kind === 'constant' ? [] : [at]));

interface PlaceProps {
  position: HandSimplified;
  /** The index of the chosen gate. */
  place: number;
  onPlace: (place: number) => void;
}

function Question(props: PlaceProps & { move: (move: string) => void; done: boolean }) {
  const { position, place, onPlace, move, done } = props;
  const { formulas, algorithm, set } = position;
  const gates = gatesOf(position);
  if (done) {
    return (
      <p>
        Simplified, the formula is <Formula>{formulas[0]}</Formula>.
      </p>
    );
  }
  return (
    <>
      <p>
        {set.length > 0 && 'With '}
        {set.map(({ variable, value }) => (
          <span key={variable}>
            <span class="math">
              <Name>{variable}</Name>&nbsp;=&nbsp;
              <Truth value={value} />
            </span>
            ,{' '}
          </span>
        ))}
        {set.length > 0 ? 'the' : 'The'} formula is now <Formula>{formulas[0]}</Formula>.
      </p>
      <div class="actions">
        {gates.length > 0 && (
          <Select
            label="At the top of"
            value={String(place)}
            options={gates.map((at) => [String(at), shortened(formulas[at], LONGEST_OPTION)])}
            onChange={(at) => onPlace(Number(at))}
          />
        )}
        <span class="actions" role="group" aria-label="Rules">
          {gates.length > 0 &&
            RULES[algorithm].rules.map(({ label }) => (
              <Button key={label} onClick={() => move(`${place}:${label}`)}>
                {label}
              </Button>
            ))}
          <Button onClick={() => move('done')}>No rule applies anywhere</Button>
        </span>
      </div>
    </>
  );
}

function Drawn({ position, place, onPlace }: PlaceProps) {
  const scene = useCallback((width: number) => formulaTreeScene(position, width), [position]);
  // A click on a leaf means its gate.
  function choose(id: string) {
    const at = Number(id);
    onPlace(gatesOf(position).includes(at) ? at : Math.max(0, position.nodes[at].parent));
  }
  return (
    <>
      <Figure
        name="formula"
        scene={scene}
        selected={String(place)}
        onActivate={choose}
        maxHeight={MAX_HEIGHT}
      />
      <Aside>
        <RuleList algorithm={position.algorithm} />
      </Aside>
    </>
  );
}

export function RulesExercise(props: { view: ViewProps; options: SimplifyOptions }) {
  const { view, options } = props;
  const marking = useQuery('rulesExercise', { ...options, answers: answersOf(view.state) });
  const algorithm = marking.result?.position.algorithm ?? 'santhanam';
  // A place belongs to one formula. In a new one, the choice starts at the top.
  const [chosen, setChosen] = useState({ formula: '', place: 0 });
  const placeIn = (position: HandSimplified): PlaceProps => ({
    position,
    place: chosen.formula === position.formulas[0] ? chosen.place : 0,
    onPlace: (place) => setChosen({ formula: position.formulas[0], place }),
  });
  return (
    <Exercise
      view={view}
      run={marking}
      task="Simplify the formula. Choose a gate, then a rule that applies there, in any order you like."
      explain={(why) => <Explanation why={why} algorithm={algorithm} />}
      another={async (seed, control) =>
        (await run('generate', FAMILIES[algorithm], { n: 5, size: 9, seed, ...control })).text
      }
      ask={(position, move, done) => <Question {...placeIn(position)} move={move} done={done} />}
    >
      {(position) => <Drawn {...placeIn(position)} />}
    </Exercise>
  );
}
