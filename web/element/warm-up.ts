// A browser prints a page as it stands and waits for nothing. So once the page has loaded, the
// embeds that nobody has scrolled to are started too, a few at a time.

/** Starts an embed, and settles when the next may start. */
type Turn = () => Promise<void>;

// Two, so that one slow formula does not hold up the others.
const LANES = 2;
// Those in view go first.
const HEAD_START = 500;
const POLL = 50;
const LONGEST_TURN = 30_000;

const waiting = new Set<Turn>();
let lanes = 0;

const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

async function lane(): Promise<void> {
  lanes++;
  if (document.readyState !== 'complete')
    await new Promise((resolve) => addEventListener('load', resolve, { once: true }));
  await pause(HEAD_START);
  for (const turn of waiting) {
    waiting.delete(turn);
    await turn();
  }
  lanes--;
}

export function awaitTurn(turn: Turn): void {
  waiting.add(turn);
  if (lanes < LANES) void lane();
}

export const forgoTurn = (turn: Turn): void => void waiting.delete(turn);

export const isBusy = (view: ParentNode): boolean =>
  !!view.querySelector('.waiting, .stale:not([inert]), [aria-busy=true]');

/** Whether the work that shows in `shadow` ends within a turn. */
export async function comesToRest(shadow: ShadowRoot): Promise<boolean> {
  for (const end = performance.now() + LONGEST_TURN; performance.now() < end;) {
    await pause(POLL);
    if (!isBusy(shadow)) return true;
  }
  return false;
}
