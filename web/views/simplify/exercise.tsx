// The exercise of simplifying a formula by hand, rule by rule.
import { useState } from 'preact/hooks';

import { shortened } from '../../../wasm/figures/index.ts';
import { RULES, rulesExercise } from '../../../wasm/panels/simplify/index.ts';
import type { HandSimplified } from '../../../wasm/types/index.ts';
import { Exercise, type Turn } from '../../teach/index.ts';
import { Button, Select } from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

const MAX_HEIGHT = 290;
const LONGEST_OPTION = 44;

const gatesOf = ({ nodes }: HandSimplified) =>
  nodes.flatMap(({ kind }, at) => (kind === 'literal' || kind === 'constant' ? [] : [at]));

export function RulesExercise(view: ViewProps) {
  // A place belongs to one formula. In a new one, the choice starts at the top.
  const [chosen, setChosen] = useState({ formula: '', place: 0 });
  const placeIn = ({ formulas }: HandSimplified) =>
    chosen.formula === formulas[0] ? chosen.place : 0;
  const choose = ({ formulas }: HandSimplified, place: number) =>
    setChosen({ formula: formulas[0], place });

  function ask({ position, move }: Turn<HandSimplified>) {
    const [gates, place] = [gatesOf(position), placeIn(position)];
    return (
      <div class="actions">
        {gates.length > 0 && (
          <Select
            label="At the top of"
            value={String(place)}
            options={gates.map((at) => [
              String(at),
              shortened(position.formulas[at], LONGEST_OPTION),
            ])}
            onChange={(at) => choose(position, Number(at))}
          />
        )}
        <span class="actions" role="group" aria-label="Rules">
          {gates.length > 0 &&
            RULES[position.algorithm].rules.map(({ label }) => (
              <Button key={label} onClick={() => move(`${place}:${label}`)}>
                {label}
              </Button>
            ))}
          <Button onClick={() => move('done')}>No rule applies anywhere</Button>
        </span>
      </div>
    );
  }
  const figure = ({ position }: Turn<HandSimplified>) => ({
    selected: String(placeIn(position)),
    maxHeight: MAX_HEIGHT,
    // A click on a leaf means its gate.
    onActivate(id: string) {
      const at = Number(id);
      choose(
        position,
        gatesOf(position).includes(at) ? at : Math.max(0, position.nodes[at].parent),
      );
    },
  });
  return <Exercise panel={rulesExercise} view={view} ask={ask} figure={figure} />;
}
