import { NumberField, Select } from '../ui/index.ts';
import type { Workspace } from '../workspace/workspace.ts';

const MOST_LISTED = 2000;

/** Chooses among a circuit's outputs, for every view. */
export function OutputSelect({ workspace }: { workspace: Workspace }) {
  const { outputs = [], output = 0 } = workspace.lastRead.value?.reading ?? {};
  if (outputs.length < 2) return null;
  function choose(place: number) {
    // By name if that finds it. A place needs a sign where another output has it for a name.
    const name = outputs[place];
    const number = `${outputs.includes(String(place + 1)) ? '+' : ''}${place + 1}`;
    workspace.setState({ output: name && outputs.indexOf(name) === place ? name : number });
  }
  return (
    <div class="controls">
      {outputs.length > MOST_LISTED ? (
        <NumberField
          label="Output"
          value={output + 1}
          min={1}
          max={outputs.length}
          onChange={(number) => choose(number - 1)}
        />
      ) : (
        <Select
          label="Output"
          value={String(output)}
          options={outputs.map((name, place) => [
            String(place),
            name ? `${place + 1}: ${name}` : `${place + 1}`,
          ])}
          onChange={(place) => choose(Number(place))}
        />
      )}
    </div>
  );
}
