import { Command, NoticeBar, Surface, darkTheme, lightTheme, type Designer, type UIElement } from 'scenewright';
import type { DemoContext } from '../gallery/demo.js';

/** Keys that the page's own links and buttons use, and the gallery's key for searching. */
const PAGE_KEYS = /^(Tab|Enter| |\/|Shift|Control|Alt|Meta|F\d+)$/;

/** A key that a pane or the page has no use for goes to the designer, so none needs a click first. */
function forwardKeys(host: HTMLElement, designer: Designer, signal: AbortSignal): void {
  function forward(event: KeyboardEvent): void {
    const target = event.target as Element;
    if ((host.contains(target) && designer.isFocusWithin) || target.closest('input, select, textarea, #source')) return;
    if (event.defaultPrevented || PAGE_KEYS.test(event.key) || !designer.focus()) return;
    if (!host.contains(document.activeElement)) return;
    event.stopPropagation();
    if (!document.activeElement!.dispatchEvent(new KeyboardEvent(event.type, event))) event.preventDefault();
  }
  document.addEventListener('keydown', forward, { signal });
}

/** Shows an editor in the gallery's page: in its theme, with its keys, and with errors as notices. Returns what ends it. */
export function showInPage(host: HTMLElement, context: DemoContext, root: UIElement, designer: Designer): () => void {
  const showTheme = (dark: boolean): void => void (root.resources = dark ? darkTheme : lightTheme);
  showTheme(context.dark);
  context.onTheme(showTheme);

  const surface = new Surface(host, { root: root.set({ fontFamily: 'Inter Variable, sans-serif' }) });
  surface.on('error', (error) => {
    console.error(error);
    new NoticeBar({ content: (error as Error).message, variant: 'danger' }).open(root);
  });
  const lifetime = new AbortController();
  forwardKeys(host, designer, lifetime.signal);
  if (document.activeElement === document.body) designer.focus({ preventScroll: true });
  return () => {
    lifetime.abort();
    surface.destroy();
  };
}

/** Enters or leaves full screen. Where a browser has none, as on an iPhone, the host covers the page instead. */
export function fullScreen(host: HTMLElement): Command {
  async function execute(): Promise<void> {
    if (!document.fullscreenEnabled) host.classList.toggle('covers-page');
    else await (document.fullscreenElement ? document.exitFullscreen() : host.requestFullscreen());
  }
  return new Command({ label: 'Full screen', execute });
}
