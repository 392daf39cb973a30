import { render } from 'preact';

import { prepare } from '../../wasm/engine/index.ts';
import { decodeLink, type Link } from '../../wasm/link/index.ts';
import { Embed } from '../element/embed.tsx';
import { formOf } from '../workspace/form.ts';
import { adoptStyles } from '../shell/shadow.ts';
import { Workspace } from '../workspace/workspace.ts';
import { messageOf } from '../ui/outcome.tsx';
import { App } from './app.tsx';
import { Session } from './session.ts';
import { restoreTheme } from './theme.ts';

/** Starts one of the site's own pages. Only these touch the address, storage or offline cache. */
export function startSite(page: string | undefined): void {
  if (page === 'frame') void startFrame();
  if (page === 'app' || page === 'notes') {
    restoreTheme();
    // The page works without it, only not offline.
    if ('serviceWorker' in navigator)
      navigator.serviceWorker.register('offline.js').catch(() => {});
  }
  if (page === 'app') void startApp();
}

function shadow(): ShadowRoot {
  return adoptStyles(document.getElementById('perebor')!.attachShadow({ mode: 'open' }));
}

async function startApp(): Promise<void> {
  prepare();
  const workspace = new Workspace();
  const session = new Session(workspace);
  await session.restore();
  render(<App workspace={workspace} session={session} />, shadow());
  // A file dropped beside the playground would otherwise replace the page.
  addEventListener('dragover', refuseFiles);
  addEventListener('drop', refuseFiles);
}

function refuseFiles(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

async function startFrame(): Promise<void> {
  const root = shadow();
  const workspace = new Workspace();
  const show = async () => {
    let link: Link | undefined;
    try {
      link = await decodeLink(location.hash);
      workspace.openLink(link ?? { text: '' });
    } catch (error) {
      workspace.open({ text: '' });
      workspace.complain(messageOf(error));
    }
    const form = formOf((name) => link?.state?.[name]);
    document.documentElement.dataset.theme = form.theme ?? '';
    render(<Embed workspace={workspace} form={form} site="index.html" />, root);
  };
  addEventListener('hashchange', () => void show());
  await show();
}
