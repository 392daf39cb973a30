import { serve } from '../worker.ts';

const obey = serve((report) => postMessage(report));
addEventListener('message', (event) => obey(event.data));
