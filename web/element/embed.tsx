import './embed.css';

import { useEffect, useState } from 'preact/hooks';

import type { Form } from '../workspace/form.ts';
import { Playground } from '../shell/playground.tsx';
import { ProjectorButton } from '../shell/projector.tsx';
import type { Workspace } from '../workspace/workspace.ts';

// Browsers refuse a URL of more than about two million characters.
const LONGEST_LINKED_TEXT = 2_000_000;

/** A playground framed as a figure, with a link to the same place on the full page at `site`. */
export function Embed(props: { workspace: Workspace; form: Form; site: string }) {
  const { workspace, form, site } = props;
  const link = workspace.link.value;
  // Resolved, since a link that is handed in leaves this page.
  const page = Object.assign(document.createElement('a'), { href: site }).href;
  const [href, setHref] = useState(page);
  workspace.site = page;

  useEffect(() => {
    let current = true;
    if (link.text.length > LONGEST_LINKED_TEXT) setHref(page);
    else void workspace.address().then((url) => current && setHref(url));
    return () => void (current = false);
  }, [workspace, link, page]);

  return (
    <div class="root embed" data-theme={form.theme} onKeyDown={keepKey} onKeyPress={keepKey}>
      <Playground workspace={workspace} form={form} />
      <div class="embed-foot">
        <ProjectorButton />
        <a class="link-out" href={href} target="_blank" rel="noopener">
          Open in Perebor
        </a>
      </div>
    </div>
  );
}

/** What stands in an embed's place until it is scrolled into view. */
export function Dormant({ text, form }: { text: string; form: Form }) {
  return (
    <div class="root embed dormant" data-theme={form.theme}>
      <pre>{text.slice(0, 600)}</pre>
    </div>
  );
}

// A host cannot see that the focus is in a field of ours, so a slide deck would take the same
// space bar as "next slide". Keys that nothing here uses go on to the host.
function keepKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.key === 'Tab' || event.key === 'Escape') return;
  const target = event.target as Element;
  const typing = target.closest('input, select, textarea, [contenteditable]');
  const pressing = target.closest('button, summary') && [' ', 'Enter'].includes(event.key);
  if (typing || pressing || event.defaultPrevented) event.stopPropagation();
}
