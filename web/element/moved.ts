// What it takes for a figure to go on working after it is moved to another document.

/**
 * A shadow root with no registry of custom elements. Chromium would leave it that of its first
 * document, and refuse it when Preact hands it on to new elements in another.
 */
export function attachMovableShadow(host: HTMLElement): ShadowRoot {
  const unregistered: object = { customElementRegistry: null };
  try {
    document.createElement('p', unregistered);
    return host.attachShadow({ mode: 'open', ...unregistered });
  } catch {
    return host.attachShadow({ mode: 'open' });
  }
}

/** The document's selection, with its ends as they lie inside the shadow root. */
function selectionIn(shadow: ShadowRoot): Selection | null {
  const selection = shadow.ownerDocument.getSelection();
  const [range] = selection?.getComposedRanges?.({ shadowRoots: [shadow] }) ?? [];
  if (!selection || !range) return selection;
  const [start, end] = [
    [range.startContainer, range.startOffset],
    [range.endContainer, range.endOffset],
  ];
  const backward = Reflect.get(selection, 'direction') === 'backward';
  const [[anchorNode, anchorOffset], [focusNode, focusOffset]] = backward
    ? [end, start]
    : [start, end];
  const ends = { anchorNode, anchorOffset, focusNode, focusOffset };
  return new Proxy(selection, {
    get(_, key) {
      const value = Reflect.get(key in ends ? ends : selection, key);
      return typeof value === 'function' ? value.bind(selection) : value;
    },
  });
}

/** Drops what the shadow root has kept of its last document, all of which the editor would use. */
export function settleIn(shadow: ShadowRoot): void {
  // CodeMirror's note of its style sheet.
  for (const key of Object.getOwnPropertySymbols(shadow))
    if (key.description === 'styleSet') Reflect.deleteProperty(shadow, key);
  // Chromium's selection for the root, which stays empty.
  if ('getSelection' in shadow) shadow.getSelection = () => selectionIn(shadow);
}
