import { Border, ScrollViewer, Surface, UniformGrid, darkTheme, lightTheme, resource } from 'scenewright';
import type { Resources, UIElement } from 'scenewright';
import type { Demo } from '../gallery/demo.js';
import { makeSampler } from './sampler.js';

/** Everything inside takes its colours from the theme, popups included. */
function themed(resources: Resources): UIElement {
  return new Border({ resources, background: resource('background'), padding: 20, child: makeSampler() });
}

export default {
  title: 'Controls',
  hint: 'Every control in both themes. Try Tab and the arrow keys, the menus, and a right click.',
  group: 'Controls and data',
  order: 50,

  mount(host, { dark }) {
    const themes = dark ? [darkTheme, lightTheme] : [lightTheme, darkTheme];
    const halves = new UniformGrid({ children: themes.map(themed) });
    const root = new ScrollViewer({ child: halves, resources: themes[0], fontFamily: 'Inter Variable, sans-serif' });
    root.on('sizechanged', () => (halves.columns = root.actualWidth < 600 ? 1 : 2));
    const surface = new Surface(host, { root });
    return () => surface.destroy();
  },
} satisfies Demo;
