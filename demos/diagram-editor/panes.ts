import { Button, ColorSwatch, Connector, Frame, LayerTree, Pane, PropertyGrid, Shape, TextBlock } from 'scenewright';
import { UniformGrid, computed } from 'scenewright';
import type { Designer, FieldEdit, LastStyle, PropertyField, PropertyFields, UIElement } from 'scenewright';
import { Block, INKS, OUTLINES } from './block.js';
import { ICONS, MAKERS } from './tools.js';

const labelOf = (element: UIElement) => (element instanceof Block ? element.child : element);
const hasText = (element: UIElement) => [Block, TextBlock, Connector, Frame].some((type) => element instanceof type);
const inkOf = (element: UIElement) => (element instanceof Shape ? (element.stroke ? 'stroke' : 'fill') : 'foreground');

const SWATCH = { variant: 'ghost', padding: 0, minWidth: 0, minHeight: 26, borderWidth: 1 } as const;

function inkButtons(edit: FieldEdit<string>): UIElement {
  const children = Object.entries(INKS).map(([label, value]) => {
    const borderColor = computed(() => (edit.value === value && !edit.isMixed ? value : 'transparent'));
    const content = new ColorSwatch({ value, width: 14, height: 14 });
    const button = new Button({ ...SWATCH, label, content, borderColor });
    button.on('click', () => edit.set(value));
    return button;
  });
  return new UniformGrid({ rows: 1, children });
}

const ink: PropertyField<string> = {
  label: 'Colour',
  get: (target) =>
    target instanceof Shape || hasText(target) ? String(Reflect.get(target, inkOf(target))) : undefined,
  set: (target, color) => Reflect.set(target, inkOf(target), color),
  editor: inkButtons,
};
const dashed: PropertyField<boolean> = {
  label: 'Dashed',
  get: (target) => (target instanceof Shape ? target.dash !== null : undefined),
  set: (shape: Shape, isDashed) => (shape.dash = isDashed ? [6, 4] : null),
};
const bold: PropertyField<boolean> = {
  label: 'Bold',
  get: (target) => (hasText(target) ? target.fontWeight === 'bold' : undefined),
  set: (target, isBold) => (target.fontWeight = isBold ? 'bold' : 500),
};
/** Translucent, so that a label can be read on them in either theme. */
const washes = Object.values(INKS).map((color) => `${color}66`);
const fields: PropertyFields = [
  ink,
  { property: 'fill', swatches: [...washes, 'transparent'], when: (one) => !(one instanceof Connector) },
  { property: 'stroke', swatches: Object.values(INKS) },
  { label: 'Line', parts: [{ property: 'strokeWidth', max: 40, step: 0.25 }, dashed] },
  'opacity',
  { label: 'Font', parts: [{ property: 'fontSize', when: (one) => hasText(one) && one.parent !== null }, bold] },
  { property: 'textAlign', label: 'Align', of: labelOf, choices: ['start', 'center', 'end'] },
  { property: 'outline', label: 'Shape', kind: 'choice', choices: OUTLINES, when: ({ parent }) => parent !== null },
  { property: 'route', kind: 'choice', choices: ['straight', 'curved', 'orthogonal'] },
  { label: 'Ends', parts: ['fromArrow', 'toArrow'] },
];

/** The style of what is selected or about to be drawn, and the layers. */
export function makePanes(designer: Designer, last: LastStyle): Pane[] {
  const style = new PropertyGrid({ designer, fields, labelWidth: 56, placeholder: 'Select something to style it.' });
  designer.watch('tool', (tool) => {
    const make = MAKERS[tool as keyof typeof MAKERS];
    if (make) style.targets = [last.sample(make())];
    else style.clearValue('targets');
  });
  const layers = new LayerTree({ designer, itemFilter: ({ parent }) => !(parent instanceof Block) });
  layers.iconOf = (element) => (element instanceof Block ? ICONS[element.outline] : undefined);
  layers.on('itemactivated', (e) => designer.viewer.fit(e.item, { padding: 40, maxZoom: 1.5 }));
  return Object.entries({ Style: style, Layers: layers }).map(
    ([title, content]) => new Pane({ title, content, dock: 'right', dockSize: 256, closable: false }),
  );
}
