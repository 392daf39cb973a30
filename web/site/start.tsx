import './site.css';

import { render } from 'preact';

import { decodeLink } from '../../wasm/export/link.ts';
import { formOf } from '../shell/form.ts';
import { Playground } from '../shell/playground.tsx';
import { attachStyledShadow } from '../shell/shadow.ts';
import { Workspace } from '../shell/workspace.ts';

export function startSite(page: string | undefined): void {
  if (page !== 'app') return;
  const workspace = new Workspace();
  void decodeLink(location.hash).then((link) => workspace.openLink(link ?? { text: 'x | y' }));
  render(
    <div class="root site" data-theme="auto">
      <main>
        <Playground workspace={workspace} form={formOf(() => null)} />
      </main>
    </div>,
    attachStyledShadow(document.getElementById('perebor')!),
  );
}
