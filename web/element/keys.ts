// A host cannot see that the focus is in a field of ours, so a slide deck would take the space bar
// for "next slide", and a site would take / for "search". Keys that nothing here uses go on to it.

/** The keys whose going down was kept, by their place on the keyboard. */
const held = new Set<string>();

function isOurs(event: KeyboardEvent): boolean {
  if (event.defaultPrevented) return true;
  // Windows reports AltGr, which types | and \ on many keyboards, as Ctrl with Alt.
  const shortcut = event.metaKey || (event.ctrlKey && !event.altKey);
  if (shortcut || event.key === 'Tab' || event.key === 'Escape') return false;
  const target = event.target as Element;
  const pressing = target.closest('button, summary') && [' ', 'Enter'].includes(event.key);
  return !!(pressing || target.closest('input, select, textarea, [contenteditable]'));
}

function keep(event: KeyboardEvent): void {
  const { type, code } = event;
  const wasHeld = type !== 'keypress' && held.delete(code);
  if (!isOurs(event) && !(type === 'keyup' && wasHeld)) return;
  if (type === 'keydown') held.add(code);
  event.stopPropagation();
}

export const KEEP_KEYS = { onKeyDown: keep, onKeyPress: keep, onKeyUp: keep };
