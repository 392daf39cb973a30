// <perebor-sheet>. Its attributes and its method are public: docs/homework.md.
import { effect } from '@preact/signals';
import { render } from 'preact';

import { ONE_SHEET, SHEET_KEYS, slipsInSheet, STILL_SLOT } from '../../wasm/blocks/index.ts';
import type { PereborSheet } from '../../wasm/element/index.ts';
import { Homework, noteChange, Sheet, sheets } from '../sheet/index.ts';
import { adoptStyles } from '../shell/shadow.ts';
import { Notice } from '../ui/index.ts';
import { StageContext } from '../ui/stage.ts';
import { formOf, type Theme } from '../workspace/form.ts';
import { Workspace } from '../workspace/workspace.ts';
import { headerFaults } from './blocks.ts';
import { hostTheme, unwatchTheme, watchTheme } from './host-theme.ts';
import { KEEP_KEYS } from './keys.ts';
import { attachMovableShadow } from './moved.ts';
import { asUtf8, attributesOf, isParsed } from './source-text.ts';

/** A page that comes back from the browser's cache has missed what other tabs did. */
const CHANGES = ['storage', 'pageshow'];

export class SheetElement extends HTMLElement implements PereborSheet {
  static readonly observedAttributes = SHEET_KEYS;

  readonly #shadow = attachMovableShadow(this);
  readonly #room = Object.assign(document.createElement('div'), { className: 'sheet-holder' });
  readonly #homework = new Homework(this);
  readonly #stage = new Workspace().stage(
    formOf(() => undefined),
    false,
  );
  #hostTheme?: Theme;
  #stop?: () => void;

  constructor() {
    super();
    // Exercises may stand inside it too.
    this.#shadow.append(this.#room, document.createElement('slot'));
    render(<slot name={STILL_SLOT} />, this.#room);
  }

  /** The text of the file that Hand in saves. */
  handIn(): string {
    return this.#homework.handIn();
  }

  connectedCallback(): void {
    if (!this.ownerDocument.defaultView) return;
    adoptStyles(this.#shadow);
    this.#hostTheme = hostTheme(this);
    watchTheme(this.#followTheme);
    for (const type of CHANGES) addEventListener(type, noteChange);
    noteChange();
    sheets.value = [...sheets.peek(), this.#homework];
    this.#stop = effect(() => this.#draw());
  }

  disconnectedCallback(): void {
    this.#stop?.();
    unwatchTheme(this.#followTheme);
    sheets.value = sheets.peek().filter((one) => one !== this.#homework);
    render(null, this.#room);
  }

  attributeChangedCallback(): void {
    const given = Object.entries(attributesOf(this, SHEET_KEYS));
    // As `perebor grade` reads them.
    const decoded = given.map(([key, value]) => [key, asUtf8(value)]);
    this.#homework.attributes.value = Object.fromEntries(decoded);
  }

  readonly #followTheme = (): void => {
    const before = this.#hostTheme;
    this.#hostTheme = hostTheme(this);
    if (this.#hostTheme !== before) this.#draw();
  };

  #draw(): void {
    const homework = this.#homework;
    const [attributes, isFirst] = [homework.attributes.value, sheets.value[0] === homework];
    if (!isParsed.value) return;
    const faults = slipsInSheet(attributes).map(({ message }) => message);
    if (headerFaults.has(this)) faults.push(headerFaults.get(this)!);
    const theme = formOf((name) => attributes[name]).theme ?? this.#hostTheme;
    render(
      <>
        <slot name={STILL_SLOT} />
        <div class="root embed sheet-root" data-theme={theme} {...KEEP_KEYS}>
          <StageContext.Provider value={this.#stage}>
            {isFirst ? (
              <Sheet homework={homework} faults={faults} />
            ) : (
              <Notice kind="error">{ONE_SHEET}</Notice>
            )}
          </StageContext.Provider>
        </div>
      </>,
      this.#room,
    );
  }
}
