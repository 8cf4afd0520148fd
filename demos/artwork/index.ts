import { Surface, ZoomViewer } from 'scenewright';
import { addFrameMeter } from '../counties/frame-meter.js';
import type { Demo } from '../gallery/demo.js';
import { cards, icons, ink, sprites } from './scenes.js';

const SCENES = { '2,000 pen strokes': ink, '3,000 icons': icons, '1,000 cards': cards, '10,000 sprites': sprites };

type SceneName = keyof typeof SCENES;

export default {
  title: 'Ink, icons, cards and sprites',
  hint: 'Choose a scene, wheel or pinch to zoom, and drag to pan. Turn the tile cache off to compare.',
  group: 'Core',
  order: 9.5,
  wide: true,

  mount(host, { palette, toolbar }) {
    const viewer = new ZoomViewer({ minZoom: 0.1, maxZoom: 40, cursor: 'grab', role: 'img' });
    viewer.set({ fontFamily: 'Inter Variable, sans-serif' });

    async function show(name: SceneName): Promise<void> {
      viewer.label = name;
      const scene = await SCENES[name](palette);
      // Another may have been chosen while the icons loaded.
      if (viewer.label !== name) return;
      viewer.child = scene;
      if (SCENES[name] === cards) viewer.set({ zoom: 1, panX: 16, panY: 16 });
      else viewer.fit(null, { padding: 16 });
    }

    const names = Object.keys(SCENES) as SceneName[];
    toolbar.select('Scene', names, show);
    toolbar.checkbox('Tile cache', true, (isOn) => (surface.tileCache = isOn));
    const showFrame = addFrameMeter(toolbar);
    const surface = new Surface(host, { root: viewer, background: palette.background });
    surface.on('frame', showFrame);
    void show(names[0]);
    return () => surface.destroy();
  },
} satisfies Demo;
