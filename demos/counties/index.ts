import { Border, Surface, TextBlock, UIElement, ZoomViewer, type Point } from 'scenewright';
import type { Demo } from '../gallery/demo.js';
import type { County } from './atlas.js';
import { CountyMap } from './county-map.js';
import { addFrameMeter } from './frame-meter.js';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const ZOOM_KEYS: Record<string, number> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 };

export default {
  title: 'US counties',
  hint: 'Zoom, pan, and click or Shift-click counties. Or use the arrow keys, Enter, + and −.',
  group: 'Core',
  order: 9,
  wide: true,

  mount(host, { dark, palette, toolbar }) {
    const map = new CountyMap(palette, dark);
    const viewer = new ZoomViewer({ child: map.canvas, minZoom: 0.2, maxZoom: 40, cursor: 'grab', focusable: true });
    viewer.set({ role: 'application', label: 'Map of US counties', showFocusRing: false });
    viewer.aria = { description: 'Arrow keys move between counties. Enter selects, and Shift+Enter selects more.' };

    const caption = new TextBlock({ role: 'text', fontSize: 14 });
    const card = new Border({ child: caption, alignX: 'start', alignY: 'start', margin: 12, padding: [8, 12, 8, 12] });
    card.set({ background: palette.surface, borderColor: palette.border, borderWidth: 1, cornerRadius: 8 });
    const credit = new TextBlock({ role: 'text', text: 'Boundaries: US Census Bureau, via us-atlas', fontSize: 11 });
    const footer = new Border({ child: credit, alignX: 'end', alignY: 'end', margin: 6, padding: [3, 8, 3, 8] });
    footer.set({ background: `${palette.background}e6`, foreground: palette.muted, cornerRadius: 6 });
    const overlay = new UIElement({ hitTestVisible: false, children: [card, footer] });

    // The toolbar comes first: it takes its room from the host, and the map is fitted to what is left.
    const fit = (): void => viewer.fit(null, { padding: 24 });
    toolbar.button('Show all', fit);
    toolbar.checkbox('Tile cache', true, (isOn) => (surface.tileCache = isOn));
    const showSelected = toolbar.readout('Selected', '0');
    const showFrame = addFrameMeter(toolbar);

    const font = { fontFamily: 'Inter Variable, sans-serif', foreground: palette.text };
    const root = new UIElement({ ...font, children: [viewer, overlay] });
    const surface = new Surface(host, { root, background: palette.background });
    let current: County | undefined;

    function point(county: County | undefined): void {
      current = county;
      map.highlight(county);
      card.visibility = county ? 'visible' : 'hidden';
      if (!county) return;
      caption.runs = [
        { text: county.name, fontWeight: 600 },
        { text: `, ${county.state}`, foreground: palette.muted },
      ];
    }

    function select(county: County | undefined, toggle = false): void {
      map.select(county, toggle);
      showSelected(`${map.selected.size}`);
      surface.announce(`${map.selected.size} selected`);
    }

    /** Moves to the next county in a direction, or starts from the middle of the view. */
    function step(direction?: Point): void {
      const { x, y, width, height } = viewer.visibleRect;
      const next = current
        ? map.nearest(current.center, direction)
        : map.nearest({ x: x + width / 2, y: y + height / 2 });
      if (!next) return;
      point(next);
      map.reveal(next);
      surface.announce(`${next.name}, ${next.state}${map.selected.has(next) ? ', selected' : ''}`);
    }

    function zoomBy(factor: number): void {
      const middle = { x: surface.width / 2, y: surface.height / 2 };
      viewer.zoomAt(current ? map.canvas.toSurface(current.center) : middle, factor);
    }

    viewer.on('pointermove', ({ target, buttons }) => {
      if (buttons === 0 && map.countyOf(target) !== current) point(map.countyOf(target));
    });
    viewer.on('pointerleave', ({ pointerType }) => pointerType !== 'touch' && point(undefined));
    viewer.on('click', ({ target, shiftKey }) => {
      point(map.countyOf(target));
      select(current, shiftKey);
    });
    // The highlight is the map's focus indicator.
    viewer.on('focusin', () => viewer.isFocusVisible && step());
    viewer.on('keydown', (event) => {
      const { key } = event;
      if (event.modKey || event.altKey) return;
      if (key in ARROWS) step(ARROWS[key]);
      else if (key in ZOOM_KEYS) zoomBy(ZOOM_KEYS[key]);
      else if (key === 'Enter' || key === ' ') select(current, event.shiftKey);
      else if (key === 'Escape') select(undefined);
      else return;
      event.handled = true;
    });

    surface.on('frame', showFrame);
    point(undefined);
    fit();
    return () => surface.destroy();
  },
} satisfies Demo;
