import { Border, ColorPicker, Designer, Ellipse, Group, LayerTree, PropertyGrid, Rectangle } from 'scenewright';
import { StackPanel, TabControl, TabItem, TextBlock, linearGradient, resource, type UIElement } from 'scenewright';

function makeDesigner(): Designer {
  const sky = linearGradient({ stops: ['#0090ff', '#bde3ff'] });
  const picture = new Group({
    name: 'Picture',
    x: 16,
    y: 16,
    children: [
      new Rectangle({ name: 'Sky', width: 130, height: 78, cornerRadius: 8, fill: sky }),
      new Ellipse({ name: 'Sun', x: 84, y: 12, width: 30, height: 30, fill: '#ffc53d' }),
    ],
  });
  const badge = new Rectangle({
    name: 'Badge',
    x: 164,
    y: 30,
    width: 90,
    height: 40,
    cornerRadius: 20,
    fill: '#30a46c',
  });
  const designer = new Designer({ label: 'Sketch', height: 110, background: resource('surface') });
  designer.canvas.children = [picture, badge, new TextBlock({ text: 'Postcard', x: 168, y: 76, fontSize: 18 })];
  designer.history.clear();
  designer.selection.set([badge]);
  return designer;
}

/** A small designer with its inspector and its layers, and a colour picker. */
export function makePanels(): UIElement {
  const designer = makeDesigner();
  const value = linearGradient({ stops: ['#8e4ec6', '#e5484d', '#ffc53d'] });
  const pages = {
    Properties: new PropertyGrid({ designer, height: 340, margin: [-8, -12, 0, -12] }),
    Outline: new LayerTree({ designer, label: 'Outline', height: 332 }),
    Colour: new ColorPicker({ value, allowGradient: true, allowNone: true, alignX: 'start' }),
  };
  const items = Object.entries(pages).map(([header, content]) => new TabItem({ header, content }));
  const frame = new Border({ child: designer, borderWidth: 1, borderColor: resource('border'), cornerRadius: 8 });
  const children = [frame.set({ clipToBounds: true }), new TabControl({ label: 'Panels', items })];
  return new StackPanel({ spacing: 4, children });
}
