import { examples } from '../examples/index.ts';
import { Button } from '../ui/index.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** The caption above a view. On the full page, an example leads back to its figure, and on. */
export function Lesson({ workspace, onward }: { workspace: Workspace; onward: boolean }) {
  const caption = workspace.caption.shown.value;
  const example = onward ? workspace.caption.example.value : undefined;
  if (!caption && !example) return null;
  const next =
    example &&
    (examples.includes(example)
      ? examples.at(examples.indexOf(example) + 1)
      : examples.find(({ view }) => view === example.view));
  return (
    <div class="lesson" data-example={!!workspace.caption.example.value}>
      <p>
        {example && <strong>{example.title}. </strong>}
        {caption || (
          <button type="button" class="way-back" onClick={() => workspace.open(example!)}>
            Back to its figure
          </button>
        )}
      </p>
      {next && (
        <Button kind="quiet" onClick={() => workspace.open(next)}>
          <span>
            Next<span class="next-title">: {next.title}</span>
          </span>
        </Button>
      )}
    </div>
  );
}
