// What perebor.js runs first. In a browser that is too old for the rest it is all that runs, so it
// uses nothing that is newer than 2018.
import { inflateSync } from 'fflate';

import browsers from './browsers.json' with { type: 'json' };

const NEEDS = `Safari ${browsers.safari}, Chrome ${browsers.chrome}, Firefox ${browsers.firefox}`;
const TOO_OLD = `This browser is too old for Perebor, which needs ${NEEDS} or later.`;
const NO_WASM =
  'Perebor needs WebAssembly with SIMD, which is switched off or missing in this browser. ' +
  'Lockdown and strict security modes switch it off.';
const LONGEST_SHOWN = 4000;

// A module whose one function is: try, v128.const 0, drop, end.
const SIMD_AND_EXCEPTIONS =
  '\0asm\x01\0\0\0\x01\x04\x01\x60\0\0\x03\x02\x01\0\x0a\x1a\x01\x18\0' +
  `\x06\x40\xfd\x0c${'\0'.repeat(16)}\x1a\x0b\x0b`;

const bytesOf = (binary: string) => Uint8Array.from(binary, (byte) => byte.charCodeAt(0));

function holds(probe: () => unknown): boolean {
  try {
    return !!probe();
  } catch {
    return false;
  }
}

/** Why Perebor cannot run here, if it cannot. */
function obstacle(): string | undefined {
  const probes = [
    () => new DecompressionStream('deflate-raw'),
    () => new CSSStyleSheet(),
    () => CSS.supports('color', 'color-mix(in srgb, red, red)'),
  ];
  if (!probes.every(holds)) return TOO_OLD;
  return holds(() => WebAssembly.validate(bytesOf(SIMD_AND_EXCEPTIONS))) ? undefined : NO_WASM;
}

/** The Count view's exercise has its answer for a formula. */
const isSecret = (view: string | null | undefined, exercise: string | null | undefined) =>
  /^(count)?$/i.test(view ?? '') && !/^(false|0)$/i.test(exercise ?? '0');

const linked = (key: string) => RegExp(`[#&]${key}=([^&]*)`).exec(location.hash)?.[1];

/** The start of the text in the address (docs/links.md), or nothing if that is damaged. */
function linkedText(): string {
  const [, key, value] = /[#&]([fz])=((?:[^&]|&(?![a-z][a-z\d-]*=))*)/.exec(location.hash) ?? [];
  try {
    const text = decodeURIComponent(value ?? '');
    if (key !== 'z') return text;
    const packed = bytesOf(atob(text.replace(/-/g, '+').replace(/_/g, '/')));
    const out = new Uint8Array(LONGEST_SHOWN + 1);
    return new TextDecoder().decode(inflateSync(packed, { out }));
  } catch {
    return '';
  }
}

/** `shown` stands in place of the formula. */
function excuse(place: ParentNode, formula: string, sentence: string, shown?: Element): void {
  const [text, note] = [document.createElement('pre'), document.createElement('p')];
  text.textContent =
    formula.length > LONGEST_SHOWN ? `${formula.slice(0, LONGEST_SHOWN)}…` : formula;
  note.textContent = sentence;
  const [body, remark] = [text.style, note.style];
  [body.margin, body.whiteSpace, body.overflowWrap] = ['1em', 'pre-wrap', 'break-word'];
  [remark.margin, remark.fontStyle] = ['1em', 'italic'];
  place.append(shown ?? text, note);
}

function excuseAll(sentence: string, ownPage: boolean): void {
  const page = ownPage && document.getElementById('perebor');
  if (page) {
    page.textContent = '';
    excuse(page, isSecret(linked('view'), linked('exercise')) ? '' : linkedText(), sentence);
  }
  if (customElements.get('perebor-playground')) return;
  class Excuse extends HTMLElement {
    connectedCallback(): void {
      if (this.shadowRoot) return;
      const formula = ['src', 'formula'].map((name) => this.getAttribute(name)).find(Boolean);
      this.style.display = 'block';
      const slot = Object.assign(document.createElement('slot'), { name: 'still' });
      const still = this.querySelector('[slot=still]') ? slot : undefined;
      const secret = isSecret(this.getAttribute('view'), this.getAttribute('exercise'));
      const text = secret ? '' : (formula ?? this.textContent).trim();
      excuse(this.attachShadow({ mode: 'open' }), text, sentence, still);
    }
  }
  customElements.define('perebor-playground', Excuse);
}

/** Whether the rest may run. If not, each embed shows its formula and the reason. */
export function admits(): boolean {
  const sentence = obstacle();
  if (!sentence) return true;
  const ownPage = !!document.currentScript?.dataset.perebor;
  const show = () => excuseAll(sentence, ownPage);
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', show);
  else show();
  return false;
}
