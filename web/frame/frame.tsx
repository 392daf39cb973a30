import './frame.css';

import { useState } from 'preact/hooks';

import { titled } from '../../wasm/options/index.ts';
import { choiceOf, cleared, partOf, PARTS } from '../../wasm/panels/index.ts';
import { Choice, Select, Tucked } from '../ui/index.ts';
import type { PartView, View, ViewProps } from '../ui/view.ts';
import { Measures } from './measures.tsx';
import { Unfit } from './not-applicable.tsx';
import { BarContext } from './settings.tsx';

const EXERCISE = 'exercise';

function AlgorithmSelect({ part, view }: { part: PartView; view: ViewProps }) {
  const { algorithms, traces = [] } = part;
  const choices = typeof algorithms === 'function' ? algorithms(view.state) : algorithms;
  if (!choices) return null;
  return (
    <Select
      label="Algorithm"
      value={choiceOf(view.state.algorithm, choices)}
      options={titled(choices)}
      onChange={(name) =>
        view.setState({
          ...cleared([...traces, 'answers']),
          algorithm: name === choices[0] ? undefined : name,
        })
      }
    />
  );
}

/**
 * A view: the choice of part, task and algorithm, and under them the part's body, which puts its
 * own settings into the same bar. `arrival` changes whenever a link or an example is opened.
 */
export function Frame(props: { of: View; view: ViewProps; arrival: unknown }) {
  const { of, view, arrival } = props;
  const [fields, setFields] = useState<HTMLElement | null>(null);
  const [opener, setOpener] = useState<HTMLElement | null>(null);
  const [options, setOptions] = useState<HTMLElement | null>(null);

  const { name, panel, task } = partOf(of.name, view.state);
  const part = (task ? of.tasks! : of.panels)[name];
  const tasks = Object.keys(PARTS[of.name].tasks ?? {});
  const offered = Object.entries(of.panels).map(([key, { title }]) => [key, title] as const);
  if (tasks.length > 0) offered.push([EXERCISE, 'Do it']);

  const why = !part.tellsUnfit && panel.unfit?.(view);
  const hopeless = why && Object.values(PARTS[of.name].panels).every((one) => one.unfit?.(view));
  const bar = !view.compact && !hopeless && (
    <Tucked at="top">
      <div class="frame-bar">
        {offered.length > 1 && (
          <Choice
            label="Part"
            value={task ? EXERCISE : name}
            options={offered}
            onChange={(panel) =>
              view.choosePart(panel === EXERCISE ? { exercise: tasks[0] } : { panel })
            }
          />
        )}
        <div class="frame-settings controls">
          {task && tasks.length > 1 && (
            <Select
              label="Task"
              value={name}
              options={tasks.map((key) => [key, of.tasks![key].title])}
              onChange={(exercise) => view.choosePart({ exercise })}
            />
          )}
          {!why && <AlgorithmSelect part={part} view={view} />}
          <span ref={setFields} />
          <span ref={setOpener} />
        </div>
        <div class="frame-options" ref={setOptions} />
      </div>
    </Tucked>
  );

  return (
    <BarContext.Provider value={{ fields, opener, options, arrival, state: view.state }}>
      {bar}
      {why ? (
        <Unfit view={view} of={of.name} why={why} />
      ) : (
        <part.Body key={`${!task} ${name}`} {...view} />
      )}
      {!why && part.measures && <Measures named={part.measures} />}
    </BarContext.Provider>
  );
}
