import { StackPanel, ToggleButton, computed, connectTool, dragSource, shapeTool } from 'scenewright';
import type { Designer, UIElement } from 'scenewright';
import { INKS, OUTLINES, makeBlock, type Block, type Outline } from './block.js';
import { icon, type IconName } from './icons.js';
import { makeConnector } from './sample.js';
import { ICON_BUTTON, tip } from './widgets.js';

const BLOCKS = {
  box: { keys: 'R', text: 'Step', ink: INKS.Blue, width: 120, height: 60 },
  ellipse: { keys: 'O', text: 'State', ink: INKS.Green, width: 100, height: 80 },
  diamond: { keys: 'D', text: 'Choice', ink: INKS.Pink, width: 120, height: 80 },
  cylinder: { keys: 'B', text: 'Store', ink: INKS.Teal, width: 80, height: 80 },
  pill: { keys: 'U', text: 'Start', ink: INKS.Orange, width: 100, height: 40 },
};
const TOOLS: IconName[] = ['select', 'hand', ...OUTLINES, 'connect', 'line', 'freehand', 'text'];

function newBlock(outline: Outline): Block {
  const { text, ink, width, height } = BLOCKS[outline];
  return makeBlock(text, ink, { outline, width, height });
}

function toolButton(designer: Designer, name: IconName): ToggleButton {
  const label = name[0].toUpperCase() + name.slice(1);
  const { keys } = designer.tools.findLast((tool) => tool.name === name)!;
  const isChecked = computed(() => designer.signal('tool').value === name);
  const button = new ToggleButton({ ...ICON_BUTTON, content: icon(name), label, isChecked });
  button.attach(tip(label, keys));
  button.on('click', () => {
    button.isChecked = true;
    designer.set({ tool: name }).focus();
  });

  const outline = OUTLINES.find((one) => one === name);
  if (outline) {
    const preview = (): UIElement =>
      newBlock(outline).set({ foreground: designer.foreground, paper: String(designer.background) });
    button.attach(dragSource({ data: () => ({ block: newBlock(outline) }), preview }));
  }
  return button;
}

/** Gives the designer the diagram's tools, and returns their buttons. A shape's button can also be dragged in. */
export function makeToolbox(designer: Designer): StackPanel {
  designer.tools = [
    ...designer.tools.filter(({ name }) => name !== 'rectangle'),
    ...OUTLINES.map((name) => shapeTool({ name, keys: BLOCKS[name].keys, create: () => newBlock(name) })),
    connectTool({ create: makeConnector }),
  ];
  designer.on('drop', (e) => {
    const block = e.data.get<UIElement>('block');
    if (!block) return;
    designer.set({ tool: 'select' }).focus();
    designer.insert(block, e.getPosition(designer.canvas));
  });
  return new StackPanel({ role: 'toolbar', label: 'Tools', children: TOOLS.map((name) => toolButton(designer, name)) });
}
