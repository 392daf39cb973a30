// perebor.js. The site's own pages load the same script, and say with data-perebor which they are.
import './shell/shadow.ts'; // first, so that the shared styles come before those of the views

import { watchBlocks } from './element/blocks.ts';
import { PlaygroundElement } from './element/element.tsx';
import { SheetElement } from './element/sheet-element.tsx';
import { startSite } from './site/start.tsx';

const TAG = 'perebor-playground';
// A page may load the script more than once.
if (!customElements.get(TAG)) {
  // The sheet first, so that no exercise starts without it.
  customElements.define('perebor-sheet', SheetElement);
  customElements.define(TAG, PlaygroundElement);
  watchBlocks();
}

startSite(document.currentScript?.dataset.perebor);
