import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Rectangle } from 'scenewright';
import { SurfaceView, useProperty } from 'scenewright/react';

test('on a server, the view is an empty div and properties can be read', () => {
  const root = new Rectangle({ x: 12 });
  function Page() {
    const view = createElement(SurfaceView, { root, background: 'red', gestures: 'cooperative', id: 'scene' });
    return createElement('main', null, view, useProperty(root, 'x'), useProperty(null as Rectangle | null, 'x'));
  }

  expect(renderToString(createElement(Page))).toBe('<main><div id="scene"></div>12</main>');
  expect(root.surface).toBeNull();
});

test('a name that is no property is rejected', () => {
  const Page = () => useProperty(new Rectangle(), 'Fill');
  expect(() => renderToString(createElement(Page))).toThrow("Rectangle has no property 'Fill'. Did you mean fill?");
});
