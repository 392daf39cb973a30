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

/** A sheet can be adopted only in the document that it was made for. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

function sheetFor(owner: Document): CSSStyleSheet {
  if (sheets.has(owner)) return sheets.get(owner)!;
  const { CSSStyleSheet, FontFace } = owner.defaultView!;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  // A shadow root cannot have fonts of its own. From bytes, they need no CSP exception either.
  for (const { family, descriptors, data } of FACES) {
    owner.fonts.add(new FontFace(family, fromBase64(data), descriptors));
  }
  sheets.set(owner, sheet);
  return sheet;
}

/** Gives it our styles. Adopting them, unlike a style element, needs no CSP exception. */
export function adoptStyles(shadow: ShadowRoot): ShadowRoot {
  const sheet = sheetFor(shadow.ownerDocument);
  if (!shadow.adoptedStyleSheets.includes(sheet)) shadow.adoptedStyleSheets = [sheet];
  return shadow;
}
