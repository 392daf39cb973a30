import { cleared, partOf, PARTS, type ViewState } from '../../wasm/panels/index.ts';
import type { PartChoice, View } from '../ui/view.ts';

/** The change of state that leads from a view's present part to the chosen one. */
export function partChange(view: View, state: ViewState, choice: PartChoice): ViewState {
  const ownKeys = (of: ViewState) => {
    const { name, task } = partOf(view.name, of);
    return (task ? view.tasks! : view.panels)[name].own ?? [];
  };
  const [usual] = Object.keys(PARTS[view.name].panels);
  return {
    ...cleared(['exercise', 'answers', ...ownKeys(state), ...ownKeys(choice)]),
    ...choice,
    panel: choice.panel === usual ? undefined : choice.panel,
  };
}
