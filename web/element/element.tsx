// <perebor-playground>. Its attributes, properties and events are public: docs/embedding.md.
import { effect, untracked } from '@preact/signals';
import { render } from 'preact';

import type { PereborEventMap, PereborPlayground } from '../../wasm/element/index.ts';
import { isExercise } from '../../wasm/homework/index.ts';
import { SHARED_KEYS } from '../../wasm/options/index.ts';
import { isSecret } from '../../wasm/panels/index.ts';
import { enter, Entry, isSameWork, type Placed, placeOf, Seated, Vacant } from '../sheet/index.ts';
import { type Form, FORM_ATTRIBUTES, formOf, type Theme } from '../workspace/form.ts';
import { adoptStyles } from '../shell/shadow.ts';
import { Workspace } from '../workspace/workspace.ts';
import { keysOf, viewNamed, views } from '../views/index.ts';
import { headerFaults } from './blocks.ts';
import { Dormant, Embed } from './embed.tsx';
import { Holder } from './holder.ts';
import { hostTheme, unwatchTheme, watchTheme } from './host-theme.ts';
import { attachMovableShadow, settleIn } from './moved.ts';
import { attributesOf, isParsed, sourceOf } from './source-text.ts';
import { awaitTurn, comesToRest, forgoTurn } from './warm-up.ts';

const STATE_ATTRIBUTES = [...new Set([...views.flatMap(keysOf), ...SHARED_KEYS])];

// The script's address is known only while it first runs.
const script = document.currentScript as HTMLScriptElement | null;
// One that is inlined has no page beside it.
const DEFAULT_SITE =
  /^(?!data:|blob:)[^?#]*\//.exec(script?.src ?? '')?.[0].concat('index.html') ?? '';

export class PlaygroundElement extends HTMLElement implements PereborPlayground {
  static readonly observedAttributes = [
    'view',
    'formula',
    'src',
    'site',
    'loading',
    ...FORM_ATTRIBUTES,
    ...STATE_ATTRIBUTES,
  ];

  readonly #shadow = attachMovableShadow(this);
  readonly #holder = new Holder(this.#shadow, () => this.#draw());
  #nearby?: IntersectionObserver;
  readonly #rewritten = new MutationObserver(() => {
    if (this.#written === '' || !sourceOf(this).typeset) this.#readContent();
  });
  /** Absent until it has started. */
  #workspace?: Workspace;
  /** Whether it has been near the view or has a result, either of which keeps it running. */
  #wanted = false;
  /** Unlike `isConnected`, false while the first attributes arrive, before the text is read. */
  #connected = false;
  #written = '';
  #unreadable?: string;
  #hostTheme?: Theme;
  /** What `text` was last set to, which no typesetter has seen. */
  #assigned?: string;
  /** Of an exercise, with all that it was made from. */
  #entry?: { made: Entry; from: string };
  /** Its place on the page's sheet, which then opens the text and keeps the answers. */
  #placed?: Placed;
  #unfollow?: () => void;

  /** The text in the editor, with the reader's changes. */
  get text(): string {
    return this.#workspace?.text.peek() ?? this.#written;
  }

  set text(text: string) {
    this.textContent = this.#assigned = text;
    this.removeAttribute('formula');
    this.removeAttribute('src');
    this.#readContent(true);
  }

  connectedCallback(): void {
    // A `text` that was set before the element was defined hides the accessor.
    if (Object.hasOwn(this, 'text')) {
      const { text } = this;
      Reflect.deleteProperty(this, 'text');
      this.text = text;
    }
    // A document with no window, such as a template's, shows nothing.
    const host = this.ownerDocument.defaultView;
    if (!host) return;
    adoptStyles(this.#shadow);
    this.#connected = true;
    this.#hostTheme = hostTheme(this);
    watchTheme(this.#followTheme);
    this.#readContent();
    this.#unfollow = effect(() => {
      const [placed] = [placeOf(this), isParsed.value];
      untracked(() => this.#sit(placed));
    });
    this.#rewritten.observe(this, { childList: true, characterData: true, subtree: true });
    this.#nearby = new host.IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.#want(),
      { rootMargin: '200px' },
    );
    if (!this.#wanted) this.#nearby.observe(this);
    // One that was not ready for a print is ready for a second try.
    addEventListener('afterprint', this.#want);
    if (this.getAttribute('loading') === 'eager') this.#want();
    else if (this.getAttribute('loading') !== 'lazy') awaitTurn(this.#warmUp);
    this.#draw();
  }

  adoptedCallback(): void {
    settleIn(this.#shadow);
  }

  disconnectedCallback(): void {
    this.#connected = false;
    this.#unfollow?.();
    enter(this, undefined);
    this.#nearby?.disconnect();
    this.#rewritten.disconnect();
    removeEventListener('afterprint', this.#want);
    forgoTurn(this.#warmUp);
    unwatchTheme(this.#followTheme);
    this.#holder.disconnect();
    render(null, this.#holder.room); // which stops its runs
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (before === value) return;
    const workspace = this.#placed ? undefined : this.#workspace;
    if (name === 'src') {
      this.#openSource();
    } else if (name === 'formula') {
      if (this.#connected) this.#readContent();
    } else if (name === 'loading') {
      if (value === 'eager' && this.#connected) this.#want();
    } else if (name === 'view') {
      workspace?.openLink(this.#place());
    } else if (workspace && STATE_ATTRIBUTES.includes(name)) {
      // A key of the author's view means nothing in another that the reader has gone to.
      const { name: view } = viewNamed(this.getAttribute('view')) ?? views[0];
      if (!SHARED_KEYS.includes(name)) workspace.open({ view });
      workspace.setState({ [name]: value ?? undefined });
    }
    this.#enter();
    this.#draw();
  }

  readonly #want = (): void => {
    this.#wanted = true;
    this.#nearby?.disconnect();
    this.#start();
  };

  readonly #followTheme = (): void => {
    const before = this.#hostTheme;
    this.#hostTheme = hostTheme(this);
    if (this.#hostTheme !== before) this.#draw();
  };

  /** Starts it unseen, and puts it back to sleep if it works long with nothing to show. */
  readonly #warmUp = async (): Promise<void> => {
    this.#start();
    if ((await comesToRest(this.#shadow)) || this.#wanted) return;
    this.#workspace = undefined;
    this.#draw();
  };

  #start(): void {
    if (this.#workspace) return;
    this.#workspace = new Workspace();
    this.#workspace.listeners.add({
      onResult: (detail) => {
        this.#want();
        this.#fire('perebor-result', detail);
      },
      onScore: (detail) => this.#fire('perebor-score', detail),
      onError: (detail) => this.#fire('perebor-error', detail),
    });
    this.#openSource();
    this.#draw();
  }

  #fire(type: keyof PereborEventMap, detail: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #place() {
    return {
      view: this.getAttribute('view') ?? undefined,
      state: attributesOf(this, STATE_ATTRIBUTES),
    };
  }

  /** Makes an exercise known to a sheet, should the page have one now or later. */
  #enter(): void {
    if (!this.#connected) return;
    const attributes = attributesOf(this, ['view', 'src', ...STATE_ATTRIBUTES]);
    if (!isExercise(attributes) || this.ownerDocument !== document) return enter(this, undefined);
    const [text, fault] = [this.#written, this.#unreadable ?? headerFaults.get(this)];
    const from = JSON.stringify([attributes, text, fault]);
    const source = async () => ('src' in attributes ? fetchBytes(attributes.src) : text);
    if (this.#entry?.from !== from)
      this.#entry = { made: new Entry(this, attributes, source), from };
    this.#entry.made.complaint = fault;
    enter(this, this.#entry.made);
  }

  #sit(placed: Placed | undefined): void {
    const before = this.#placed;
    this.#placed = placed;
    const message = placed?.seat.fault;
    if (message && message !== before?.seat.fault)
      this.#fire('perebor-error', { message, diagnostics: [] });
    if (this.#workspace && !isSameWork(before, placed)) {
      this.#workspace = undefined;
      this.#start();
    }
    this.#draw();
  }

  #readContent(always = false): void {
    const before = this.#unreadable ?? this.#written;
    ({ text: this.#written, error: this.#unreadable } = sourceOf(this));
    const changed = always || (this.#unreadable ?? this.#written) !== before;
    if (changed && !this.hasAttribute('src')) this.#openSource();
    this.#enter();
    this.#draw();
  }

  #openSource(): void {
    const workspace = this.#workspace;
    const src = this.getAttribute('src');
    if (!workspace || this.#placed) return;
    const open = (text: string) => {
      workspace.openLink({ ...this.#place(), text });
      if (headerFaults.has(this)) workspace.complain(headerFaults.get(this)!);
    };
    if (src !== null) return void workspace.load(src, fetchBytes(src), open);
    open(this.#written);
    if (this.#unreadable) return workspace.complain(this.#unreadable);
    if (this.textContent === this.#assigned) return;
    const { warning } = sourceOf(this);
    if (warning) workspace.remark.value = { kind: 'warning', text: warning };
  }

  #draw(): void {
    if (!this.#connected) return;
    const form = formOf((name) => this.getAttribute(name));
    form.compact ||= this.#holder.isBrief;
    form.theme ??= this.#hostTheme;
    const workspace = this.#workspace;
    const varies = this.#placed?.homework.options.peek().vary;
    render(this.#content(form, varies), this.#holder.room);
    // It may have been rendered for a sheet that did not vary.
    if (varies) this.#holder.dropStill();
    this.#holder.update(workspace && (() => this.#workspace?.diagnostics.peek() !== undefined));
  }

  #content(form: Form, varies = false) {
    const [workspace, placed] = [this.#workspace, this.#placed];
    const { view, state } = this.#place();
    const undecided = !isParsed.peek() && !!this.#entry;
    if (placed?.seat.nameless || placed?.seat.fault)
      return <Vacant {...placed} theme={form.theme} />;
    if (!workspace || undecided) {
      const withheld = varies || undecided || isSecret(view, state);
      return <Dormant text={withheld ? '' : this.#written} form={form} />;
    }
    const site = this.getAttribute('site') ?? DEFAULT_SITE;
    const embed = <Embed workspace={workspace} form={form} site={site} />;
    return placed ? (
      <Seated {...placed} workspace={workspace}>
        {embed}
      </Seated>
    ) : (
      embed
    );
  }
}

async function fetchBytes(src: string): Promise<ArrayBuffer> {
  const response = await fetch(src).catch(() => {
    throw new Error(
      location.protocol === 'file:'
        ? 'A page on disk may not read other files: give the text in the formula attribute.'
        : 'The request failed. A file on another site must allow it, with CORS.',
    );
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.arrayBuffer();
}
