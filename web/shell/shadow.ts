import '../styles/tokens.css';
import '../styles/base.css';
import '../styles/controls.css';
import '../styles/layout.css';
import './shell.css';

/** Every imported style sheet, joined by scripts/bundle-web.mjs. */
declare const STYLES: string;

let sheet: CSSStyleSheet | undefined;

/** A shadow root with our styles. Adopting them, unlike a style element, needs no CSP exception. */
export function attachStyledShadow(host: HTMLElement): ShadowRoot {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
  }
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sheet];
  return shadow;
}
