import { views } from '../views/index.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function Tabs({ workspace }: { workspace: Workspace }) {
  const active = workspace.view.value;

  const onKeyDown = (event: KeyboardEvent) => {
    const at = views.indexOf(active);
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = (target + views.length) % views.length;
    workspace.chooseView(views[next].name);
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
          onClick={() => workspace.chooseView(view.name)}
        >
          {view.title}
        </button>
      ))}
    </div>
  );
}
