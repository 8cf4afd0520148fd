import type { Listing } from './catalog.js';
import { byId, create } from './dom.js';
import { currentPalette, isDark } from './theme.js';
import { createToolbar } from './toolbar.js';

/** Runs one demo at a time on the stage. */
export class Player {
  private readonly stage = byId('stage');
  private readonly toolbar = byId('toolbar');
  private readonly notice = byId('notice');
  private cleanup?: () => void;
  private retheme?: (dark: boolean) => void;
  /** Counts requests, so that a demo which loads slowly does not mount over a later one. */
  private turn = 0;

  constructor() {
    // A surface that cannot start, as without WebGL2, says why by rejecting its `ready`.
    addEventListener('unhandledrejection', (event) => this.explain(event.reason));
  }

  async play(listing: Listing): Promise<void> {
    this.stop();
    const turn = this.turn;
    this.stage.ariaBusy = 'true';
    try {
      const demo = await listing.load();
      if (turn !== this.turn) return;
      const palette = currentPalette();
      const host = this.stage.appendChild(create('div'));
      host.style.background = palette.background;
      const onTheme = (callback: (dark: boolean) => void): void => {
        this.retheme = (dark) => {
          host.style.background = currentPalette().background;
          callback(dark);
        };
      };
      this.cleanup = demo.mount(host, { dark: isDark(), palette, toolbar: createToolbar(this.toolbar), onTheme });
    } catch (error) {
      reportError(error);
      if (turn === this.turn) this.explain(error);
    }
    if (turn === this.turn) this.stage.ariaBusy = 'false';
  }

  /** Tells the demo of the new theme. Returns false if it must be played again to show that. */
  followTheme(): boolean {
    this.retheme?.(isDark());
    return this.retheme !== undefined;
  }

  /** Takes the demo down, and shows a message in its place if one is given. */
  stop(message?: string): void {
    this.turn++;
    try {
      this.cleanup?.();
    } catch (error) {
      reportError(error);
    }
    this.cleanup = this.retheme = undefined;
    this.stage.replaceChildren();
    this.stage.ariaBusy = 'false';
    this.toolbar.replaceChildren();
    this.say(message);
  }

  private explain(error: unknown): void {
    this.say(`This demo could not run. ${error instanceof Error ? error.message : String(error)}`);
  }

  private say(message = ''): void {
    this.notice.textContent = message;
    this.notice.hidden = message === '';
  }
}
