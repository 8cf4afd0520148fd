import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../layout/ui-element.js';
import { checkBoolean, checkPositive, checkString } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { ContentControl, templateSlot } from '../content-control.js';
import { templateBorder } from '../template-parts.js';
import { DEFAULT_SIZE } from './dock-layout.js';

function paneTemplate(pane: Pane): UIElement {
  const body = new UIElement({ name: 'body', role: 'tabpanel', label: pane.signal('title'), clipToBounds: true });
  body.child = templateSlot(pane, { margin: pane.signal('padding') });
  const child = new DockPanel({ children: [new UIElement({ name: 'header', dock: 'top' }), body] });
  return templateBorder(pane, { padding: 0, child });
}

/** A titled panel that a person can move round a `Workspace`. Its `dock` is the side on which it starts. */
export class Pane extends ContentControl {
  /** The words on its tab. A `WorkspaceLayout` names the pane by its `name`, or by this title if it has none. */
  declare title: string;
  /** How wide it starts at the left or right, or how tall at the top or bottom. The default is 240. */
  declare dockSize: number;
  /** Panes with the same group start as tabs of one place. Others on one side start one after another. */
  declare group: string;
  /** Whether a person can close it. The default is true. */
  declare closable: boolean;
  /** Whether it has a tab in its workspace, in front or not. */
  declare readonly isOpen: boolean;
  /** Whether it floats above the docked panes. */
  declare readonly isFloating: boolean;

  /** @internal */
  static readonly _isOpen = defineProperty(Pane, 'isOpen', { default: true, readOnly: true });
  /** @internal */
  static readonly _isFloating = defineProperty(Pane, 'isFloating', { default: false, readOnly: true });

  static {
    declareType(this, 'scenewright.Pane');
    const changed = (pane: Pane): void => pane.parent?.invalidateMeasure();
    defineProperty(this, 'title', { default: '', validate: checkString, changed });
    defineProperty(this, 'dockSize', { default: DEFAULT_SIZE, validate: checkPositive, changed });
    defineProperty(this, 'group', { default: '', validate: checkString, changed });
    defineProperty(this, 'closable', { default: true, validate: checkBoolean, changed });
  }

  static override readonly defaultStyle: Style = new Style({
    target: Pane,
    values: { template: paneTemplate, background: resource('surface'), borderColor: resource('border') },
    triggers: [
      {
        when: { isFloating: true },
        values: {
          borderWidth: 1,
          borderColor: resource('borderControl'),
          cornerRadius: resource('radius'),
          shadow: resource('shadow'),
        },
      },
    ],
  });

  constructor(props?: Props<Pane>) {
    super();
    for (const name of ['name', 'dock', 'template'] as const) {
      (this as Pane).watch(name, () => this.parent?.invalidateMeasure());
    }
    this.set(props);
  }
}
