import { firstSights } from '../examples/first-sights.ts';
import type { ViewName } from '../ui/view.ts';
import { views } from '../views/index.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function Tabs({ workspace }: { workspace: Workspace }) {
  const active = workspace.view.value;
  const show = (view: ViewName) => {
    // Until a first visitor touches the text, each tab shows one that suits it.
    const touring = workspace.caption.example.peek() === firstSights[active.name];
    workspace.open(touring && view !== active.name ? firstSights[view] : { view });
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const at = views.indexOf(active);
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = (target + views.length) % views.length;
    show(views[next].name);
    ((event.currentTarget as HTMLElement).children[next] as HTMLElement).focus();
  };

  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {views.map((view) => (
        <button
          key={view.name}
          type="button"
          role="tab"
          aria-selected={view === active}
          aria-controls="stage"
          tabIndex={view === active ? 0 : -1}
          onClick={() => show(view.name)}
        >
          {view.title}
        </button>
      ))}
    </div>
  );
}
