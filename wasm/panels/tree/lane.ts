interface Errand {
  urgent: boolean;
  controller: AbortController;
  ended: Promise<void>;
}

/**
 * Runs one errand at a time for whoever asks. Ending an errand costs its worker and its work, so
 * one goes on when a click replaces the load that began it, and only a long one gives way.
 */
export class Lane {
  private errand?: Errand;

  /** Waits for the errand under way, or for this one. Ask again afterwards if it is still needed. */
  run(urgent: boolean, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    if (urgent && this.errand?.urgent === false) this.stop();
    if (this.errand) return this.errand.ended;
    const controller = new AbortController();
    const ended = work(controller.signal)
      .catch((error: unknown) => {
        if (!controller.signal.aborted) throw error;
      })
      .finally(() => {
        if (this.errand?.controller === controller) this.errand = undefined;
      });
    this.errand = { urgent, controller, ended };
    return ended;
  }

  stop(): void {
    this.errand?.controller.abort();
    this.errand = undefined;
  }
}
