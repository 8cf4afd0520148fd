import { Surface, type UIElement } from 'scenewright';
import type { Demo } from '../gallery/demo.js';
import { board, noteCard, starField, thumbnail } from './figures.js';

function add(parent: HTMLElement, tag: string, css: string, text = ''): HTMLElement {
  const element = parent.appendChild(document.createElement(tag));
  element.style.cssText = css;
  element.textContent = text;
  return element;
}

export default {
  title: 'In a long article',
  hint: 'Scroll: the figures leave the wheel to the page. Drag what is in them, or hold Ctrl and scroll to zoom.',
  group: 'Embedding',
  order: 70,

  mount(host, { palette }) {
    const page = add(host, 'div', 'height:100%;overflow:auto');
    const article = add(page, 'article', `max-width:680px;margin:auto;padding:40px 20px 64px;color:${palette.text}`);
    const surfaces: Surface[] = [];

    function embed(parent: HTMLElement, height: number, root: UIElement): void {
      const frame = `height:${height}px;border:1px solid ${palette.border};border-radius:12px;overflow:hidden`;
      root.fontFamily = 'Inter Variable, sans-serif';
      surfaces.push(
        new Surface(add(parent, 'div', frame), { root, background: palette.surface, gestures: 'cooperative' }),
      );
    }

    function section(title: string, text: string): HTMLElement {
      add(article, 'h2', 'margin:36px 0 8px;font-size:19px;letter-spacing:-0.01em', title);
      add(article, 'p', `margin:0 0 18px;font-size:16px;line-height:1.6;color:${palette.muted}`, text);
      return add(article, 'figure', 'margin:0');
    }

    add(article, 'h1', 'margin:0;font-size:32px;line-height:1.15;letter-spacing:-0.02em', 'Figures you can pick up');
    const first = section(
      'A guest in the page',
      'This is ordinary HTML, and each figure is a surface. A cooperative surface leaves the plain wheel to the page, ' +
        'so it never traps a reader on the way down.',
    );
    embed(first, 240, board(palette));

    const second = section(
      'Real HTML in the scene',
      'The form on this card is an HtmlHost. Drag the card by its title: the form turns, zooms and is clipped with ' +
        'it, and keeps what you typed.',
    );
    embed(second, 280, noteCard(palette));

    const third = section(
      'Pixi, in paint order',
      'The stars are a pixi container in a PixiHost, under a lens that is an ordinary element. They are drawn only ' +
        'while the figure is in view.',
    );
    embed(third, 280, starField(palette));

    const fourth = section(
      'As many as you like',
      'A browser allows a page about sixteen WebGL contexts. Here are twenty-four more surfaces, most of them on one.',
    );
    fourth.style.cssText += 'display:grid;gap:10px;grid-template-columns:repeat(auto-fill,minmax(96px,1fr))';
    for (let n = 0; n < 24; n++) embed(fourth, 96, thumbnail(n, palette));

    return () => surfaces.forEach((surface) => surface.destroy());
  },
} satisfies Demo;
