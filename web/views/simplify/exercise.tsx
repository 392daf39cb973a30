// The exercise of simplifying a formula by hand, rule by rule.
import { useState } from 'preact/hooks';

import { shortened } from '../../../wasm/figures/index.ts';
import type { Sight } from '../../../wasm/panels/index.ts';
import { RULES, rulesExercise } from '../../../wasm/panels/simplify/index.ts';
import type { HandSimplified } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';
import { Exercise, type Turn } from '../../teach/index.ts';
import { Button, Prose, Select } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import { RuleList } from './steps.tsx';

const MAX_HEIGHT = 290;
const LONGEST_OPTION = 44;

const gatesOf = ({ nodes }: HandSimplified) =>
  nodes.flatMap(({ kind }, at) => (kind === 'literal' || kind === 'constant' ? [] : [at]));

interface PlaceProps {
  position: HandSimplified;
  sight: Sight;
  /** The index of the chosen gate. */
  place: number;
  onPlace: (place: number) => void;
}

function Question(props: PlaceProps & { move: (move: string) => void }) {
  const { position, sight, place, onPlace, move } = props;
  const { formulas, algorithm } = position;
  const gates = gatesOf(position);
  return (
    <>
      <p>
        <Prose>{sight.sentence}</Prose>
      </p>
      {!sight.score!.done && (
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
      )}
    </>
  );
}

function Drawn({ position, sight: { pictures, procedure }, place, onPlace }: PlaceProps) {
  // A click on a leaf means its gate.
  function choose(id: string) {
    const at = Number(id);
    onPlace(gatesOf(position).includes(at) ? at : Math.max(0, position.nodes[at].parent));
  }
  return (
    <>
      <Figure
        {...pictures[0]}
        selected={String(place)}
        onActivate={choose}
        maxHeight={MAX_HEIGHT}
      />
      <RuleList of={procedure!} />
    </>
  );
}

export function RulesExercise(view: ViewProps) {
  // A place belongs to one formula. In a new one, the choice starts at the top.
  const [chosen, setChosen] = useState({ formula: '', place: 0 });
  const placeIn = ({ position, sight }: Turn<HandSimplified>): PlaceProps => ({
    position,
    sight,
    place: chosen.formula === position.formulas[0] ? chosen.place : 0,
    onPlace: (place) => setChosen({ formula: position.formulas[0], place }),
  });
  return (
    <Exercise
      panel={rulesExercise}
      view={view}
      ask={(turn) => <Question {...placeIn(turn)} move={turn.move} />}
    >
      {(turn) => <Drawn {...placeIn(turn)} />}
    </Exercise>
  );
}
