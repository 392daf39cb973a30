import './embed.css';

import { useContext, useEffect, useState } from 'preact/hooks';

import type { Form } from '../workspace/form.ts';
import { Playground } from '../shell/playground.tsx';
import { ProjectorButton } from '../shell/projector.tsx';
import { DutyContext } from '../teach/index.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { KEEP_KEYS } from './keys.ts';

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
  // The full page has all the help there is.
  const { help = 'all' } = useContext(DutyContext) ?? {};

  useEffect(() => {
    let current = true;
    if (link.text.length > LONGEST_LINKED_TEXT) setHref(page);
    else void workspace.address().then((url) => current && setHref(url));
    return () => void (current = false);
  }, [workspace, link, page]);

  return (
    <div class="root embed" data-theme={form.theme} {...KEEP_KEYS}>
      <Playground workspace={workspace} form={form} />
      <div class="embed-foot">
        <ProjectorButton />
        {site && help === 'all' && (
          <a class="link-out" href={href} target="_blank" rel="noopener">
            Open in Perebor
          </a>
        )}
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
