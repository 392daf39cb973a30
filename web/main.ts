// perebor.js. The site's own pages load the same script, and say with data-perebor which they are.
import './shell/shadow.ts'; // first, so that the shared styles come before those of the views

import { PlaygroundElement } from './element/element.tsx';
import { startSite } from './site/start.tsx';

const TAG = 'perebor-playground';
if (!customElements.get(TAG)) customElements.define(TAG, PlaygroundElement);

startSite(document.currentScript?.dataset.perebor);
