import { Border, Connector, Ellipse, Slider, StackPanel, TextBox } from 'scenewright';
import { bound, defineProperty, interactive, port, registerElementType } from 'scenewright';
import { edit, spot } from './editor.js';

export function pin(options) {
  const alignX = options.direction === 'in' ? 'start' : 'end';
  const dot = new Ellipse({ name: options.name, width: 10, height: 10, margin: [8, -5, 8, -5], alignX, fill: 'red' });
  return dot.setValue(port, options);
}

/** A node that makes its own children. */
export class Sum extends Border {
  declare amount: number;
  declare text: string;

  static {
    defineProperty(this, 'amount', { default: 0 });
    defineProperty(this, 'text', { default: '' });
    registerElementType('test.Sum', this, { children: false });
  }

  readonly slider = new Slider({ max: 100, step: 1, value: bound(this.signal('amount'), { twoWay: true }) });
  readonly field = new TextBox({ text: bound(this.signal('text'), { twoWay: true }) });

  constructor(props?) {
    super();
    const children = [
      pin({ name: 'a', direction: 'in', type: 'number', max: 1 }),
      pin({ name: 'word', direction: 'in', type: 'text' }),
      pin({ name: 'sum', direction: 'out', type: 'number', max: 2 }),
      ...[this.slider, this.field].map((control) => control.setValue(interactive, true)),
    ];
    this.set({ width: 180, background: 'white', child: new StackPanel({ children }) }).set(props);
  }
}

export const wire = (from, to, toPort = 'a') => new Connector({ from, fromPort: 'sum', to, toPort });

export const dot = (node, name) => spot(node.findName(name), 0.5, 0.5);

/** A designer with three nodes, and a log of its link events. */
export function editNodes(props = {}) {
  const nodes = [
    new Sum({ id: 'p', x: 20, y: 20 }),
    new Sum({ id: 'q', x: 400, y: 20 }),
    new Sum({ id: 'r', x: 20, y: 300 }),
  ];
  const editor = edit(nodes, props);
  const { designer, canvas, ui } = editor;
  const label = ({ from, fromPort, to, toPort }) => `${from}.${fromPort}>${to}.${toPort}`;
  const log = [];
  designer.on('linkadded', ({ edge }) => log.push(`+${label(edge)}`));
  designer.on('linkremoved', ({ edge }) => log.push(`-${label(edge)}`));
  return {
    ...editor,
    nodes,
    /** The events since it was last called. */
    events: () => (ui.flush(), log.splice(0)),
    wires: () =>
      [...canvas.descendants()]
        .filter((one) => one instanceof Connector)
        .map((one) => label({ from: one.from['id'], to: one.to['id'], fromPort: one.fromPort, toPort: one.toPort })),
    keys: (text) => text.split(' ').forEach((key) => ui.press(key)),
  };
}
