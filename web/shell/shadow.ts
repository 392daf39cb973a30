import '../styles/tokens.css';
import '../styles/base.css';
import '../styles/controls.css';
import '../styles/layout.css';
import './shell.css';

import { fromBase64 } from '../../wasm/engine/index.ts';

/** Every imported style sheet, joined by scripts/bundle-web.mjs. */
declare const STYLES: string;

/** From scripts/fonts.mjs, with the data in base64. */
declare const FACES: { family: string; descriptors: FontFaceDescriptors; data: string }[];

let sheet: CSSStyleSheet | undefined;

/** A shadow root with our styles. Adopting them, unlike a style element, needs no CSP exception. */
export function attachStyledShadow(host: HTMLElement): ShadowRoot {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    // A shadow root cannot have fonts of its own. From bytes, they need no CSP exception either.
    for (const { family, descriptors, data } of FACES) {
      document.fonts.add(new FontFace(family, fromBase64(data), descriptors));
    }
  }
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sheet];
  return shadow;
}
