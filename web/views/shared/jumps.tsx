import { Button, type Stepping } from '../../ui/index.ts';

interface Props {
  stepping: Stepping;
  /** The step after the subtree that is about to be walked. */
  over: number;
  /** These find the next such step, if there is one. */
  nextLeaf: () => number | undefined;
  nextAsking: (variable: string) => number | undefined;
  /** The variables that a run can be sent to. */
  variables: readonly string[];
}

const MOST_VARIABLES = 300;

/** Goes through a tree search as a debugger would: over a subtree, or to a place. */
export function Jumps({ stepping, over, nextLeaf, nextAsking, variables }: Props) {
  const { step, last, go } = stepping;
  const ended = step >= last;
  // A run that never gets to a place goes on to its end.
  const runTo = (target = last) => ended || go(Math.min(target, last));
  return (
    <span class="actions">
      <Button aria-disabled={ended} onClick={() => runTo(over)}>
        Step over
      </Button>
      <Button aria-disabled={ended} onClick={() => runTo(nextLeaf())}>
        Next leaf
      </Button>
      {variables.length > 0 && (
        <form
          class="actions"
          onSubmit={(event) => {
            event.preventDefault();
            runTo(nextAsking(event.currentTarget.querySelector('select')!.value));
          }}
        >
          <Button type="submit" aria-disabled={ended}>
            Run to
          </Button>
          <span class="field">
            <select aria-label="The variable to run to">
              {variables.slice(0, MOST_VARIABLES).map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </span>
        </form>
      )}
    </span>
  );
}
