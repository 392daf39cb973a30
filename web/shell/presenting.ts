// What the full window does beside its style sheet: keys, controls that come and go, and type that fits.

const AWAKE_MILLISECONDS = 2500;
const TYPE = { least: 0.6, notch: 0.05 };
const STRIDES: Partial<Record<string, number>> = {
  PageDown: 1,
  ArrowRight: 1,
  ' ': 1,
  PageUp: -1,
  ArrowLeft: -1,
};
const TEXT_FIELD = 'textarea, [contenteditable], input:is([type=text], [type=number])';

/** A clicker's keys press the button whose `data-by` is their stride, and the host hears no key at all. */
function takeKeys(root: HTMLElement, leave: () => void, signal: AbortSignal): void {
  const keep = (event: KeyboardEvent) => {
    event.stopPropagation();
    if (event.type === 'keydown' && event.key === 'Escape' && !event.defaultPrevented) leave();
  };
  const first = (event: KeyboardEvent) => {
    const path = event.composedPath();
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const by = key === ' ' && shiftKey ? -1 : !shiftKey && STRIDES[key];
    const button = by && root.querySelector<HTMLElement>(`[data-by="${by}"]`);
    if (button && !ctrlKey && !metaKey && !altKey && !(path[0] as Element).matches(TEXT_FIELD)) {
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.type === 'keydown') button.click();
    } else if (!path.includes(root)) keep(event);
  };
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    root.ownerDocument.defaultView!.addEventListener(type, first, { capture: true, signal });
    root.addEventListener(type, keep, { signal });
  }
}

/** The controls show while the pointer moves or rests on them, and while Tab has led into them. */
function wakeControls(root: HTMLElement, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout>;
  let place = '';
  const show = (awake: boolean) => {
    clearTimeout(timer);
    root.dataset.projector = awake ? 'awake' : '';
  };
  const onPointer = ({ type, screenX, screenY, target }: PointerEvent) => {
    // A browser also reports a move when the page changes under a resting pointer.
    if (type === 'pointermove' && place === `${screenX} ${screenY}`) return;
    place = `${screenX} ${screenY}`;
    show(true);
    if (!(target as Element).closest('.hall-foot :is(.button, .field, .stepper)'))
      timer = setTimeout(show, AWAKE_MILLISECONDS, false);
  };
  const onFocus = ({ target }: FocusEvent) => {
    const element = target as Element;
    if (element.matches(':focus-visible')) show(element.closest('.hall-foot, .sentence') !== null);
  };
  show(false);
  root.addEventListener('pointermove', onPointer, { signal });
  root.addEventListener('pointerdown', onPointer, { signal });
  root.addEventListener('focusin', onFocus, { signal });
  signal.addEventListener('abort', () => clearTimeout(timer));
}

/** A figure takes the room that is left, and words that need more than there is are set smaller. */
function fitType(root: HTMLElement, signal: AbortSignal): void {
  let frame = 0;
  const fit = () => {
    for (const part of root.querySelectorAll<HTMLElement>('.source, .margin, .stage')) {
      for (let size = 1; size >= TYPE.least; size -= TYPE.notch) {
        part.style.setProperty('--fit', `${size}em`);
        if (part.scrollHeight <= part.clientHeight + 1 && part.scrollWidth <= part.clientWidth + 1)
          break;
      }
    }
  };
  const soon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fit);
  };
  const observer = new MutationObserver(soon);
  observer.observe(root, {
    childList: true,
    characterData: true,
    attributeFilter: ['hidden'],
    subtree: true,
  });
  addEventListener('resize', soon, { signal });
  signal.addEventListener('abort', () => observer.disconnect());
  soon();
}

/** Makes `root` the presenter's view, and gives the function that ends it. */
export function present(root: HTMLElement, leave: () => void): () => void {
  const owner = root.getRootNode() as ShadowRoot;
  const ending = new AbortController();
  const { signal } = ending;
  takeKeys(root, leave, signal);
  wakeControls(root, signal);
  fitType(root, signal);
  const onScreen = () => owner.fullscreenElement !== root && leave();
  root.addEventListener('fullscreenchange', onScreen, { signal });
  // Away from the button, and to what scrolls if anything must.
  const stage = root.querySelector<HTMLElement>('.stage')!;
  stage.tabIndex = -1;
  stage.focus({ preventScroll: true });

  return () => {
    ending.abort();
    leave();
    delete root.dataset.projector;
    if (owner.fullscreenElement === root) void root.ownerDocument.exitFullscreen();
    root.querySelector<HTMLElement>('[data-projector-button]')?.focus({ preventScroll: true });
  };
}
