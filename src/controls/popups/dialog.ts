import type { CommandLike } from '../../../input/commands/command.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { WrapPanel } from '../../../layout/panels/wrap-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { describe } from '../../../scene/describe.js';
import { checkBoolean, checkString, type Check } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { animate } from '../../animation/animate.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { ScrollViewer } from '../../elements/viewers/scroll-viewer.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { followAria } from '../aria-states.js';
import { Button, checkButtonVariant, type ButtonVariant } from '../buttons/button.js';
import { checkCommand } from '../buttons/button-base.js';
import { templateSlot } from '../content-control.js';
import { checkRecords } from '../checks.js';
import { shownIf } from '../template-parts.js';
import { makeModal } from './modality.js';
import { Popup } from './popup.js';
import { popupFrame } from './popup-frame.js';

/** A button at the foot of a dialog, which closes it. */
export interface DialogAction<Result = unknown> {
  /** What the button says. */
  readonly label: string;
  /** What `show` resolves to. */
  readonly result?: Result;
  /** Enter, where nothing else uses it, presses the `'primary'` one. */
  readonly variant?: ButtonVariant;
  /** Runs as the dialog closes. While it cannot, the button is disabled. */
  readonly command?: CommandLike;
}

const ACTION_CHECKS: Record<keyof DialogAction, Check> = {
  label: checkString,
  result: () => undefined,
  variant: checkButtonVariant,
  command: checkCommand,
};

const checkActions: Check = (value) =>
  Array.isArray(value) && value.every((action: Partial<DialogAction> | null) => typeof action?.label === 'string')
    ? checkRecords(value, 'action', ACTION_CHECKS)
    : 'must be a list of { label, result }';

/** Room inside the scrolling body for the focus rings of the fields in it. */
const RING_ROOM = 4;

function dialogTemplate(dialog: Dialog): UIElement {
  const title = new TextBlock({ text: dialog.signal('title'), dock: 'top', margin: [0, 0, 8, 0], fontWeight: 600 });
  title.set({ fontSize: resource('fontSizeLarge'), visibility: shownIf(() => dialog.signal('title').value !== '') });
  const actions = new WrapPanel({ name: 'actions', dock: 'bottom', alignX: 'end', margin: [12, 0, 0, -8] });
  actions.set({ visibility: shownIf(() => dialog.signal('actions').value.length > 0) });
  const slot = templateSlot(dialog, { margin: RING_ROOM, lineHeight: 1.45 });
  const body = new ScrollViewer({ child: slot, margin: -RING_ROOM, chaining: 'contain' });
  return popupFrame(dialog, new DockPanel({ children: [title, actions, body] }), 'shadowLarge');
}

/**
 * A modal question or form. While it is open, nothing beneath it gets the pointer, keys or the focus.
 *
 * @example
 * ```ts
 * import { Button, Dialog, Surface } from 'scenewright';
 *
 * const actions = [
 *   { label: 'Keep', result: false },
 *   { label: 'Delete', result: true },
 * ];
 * const dialog = new Dialog<boolean>({ title: 'Delete the drawing?', actions });
 * const button = new Button({ content: 'Delete…', alignX: 'center', alignY: 'center' });
 * button.on('click', async () => console.log(await dialog.show(button)));
 * new Surface(document.getElementById('app')!, { root: button });
 * ```
 */
export class Dialog<Result = unknown> extends Popup {
  /** Its heading, and its name to a screen reader. */
  declare title: string;
  /** Its buttons, which go in the template's panel named `actions`. */
  declare actions: readonly DialogAction<Result>[];
  /** Whether Escape closes it, with no result. The default is true. */
  declare closeOnEscape: boolean;

  static {
    overrideDefaults<Dialog>(this, { placement: 'surface', alignX: 'center', alignY: 'center', lightDismiss: false });
    overrideDefaults<Dialog>(this, { role: 'dialog', tabNavigation: 'cycle', focusable: true, tabIndex: -1 });
    overrideDefaults<Dialog>(this, { showFocusRing: false });
    defineProperty<Dialog, 'title'>(this, 'title', {
      default: '',
      validate: checkString,
      changed(dialog, title) {
        dialog.setDerived('label', title);
      },
    });
    defineProperty<Dialog, 'actions'>(this, 'actions', {
      default: [],
      validate: checkActions,
      normalize: (actions) => actions.slice(),
      changed: (dialog) => dialog.#showActions(),
    });
    defineProperty<Dialog, 'closeOnEscape'>(this, 'closeOnEscape', { default: true, validate: checkBoolean });
  }

  static override readonly defaultStyle: Style = new Style<Dialog>({
    target: Dialog,
    basedOn: Popup.defaultStyle,
    values: {
      template: dialogTemplate,
      margin: 16,
      padding: 20,
      maxWidth: 440,
      minWidth: 288,
      cornerRadius: 12,
    },
  });

  /** @internal What it was last closed with. */
  _result: Result | undefined;
  #actionsPanel: UIElement | null = null;

  constructor(props?: Props<Dialog<Result>>) {
    super();
    followAria<Dialog<Result>>(this, ['content'], () => ({
      modal: true,
      description: typeof this.content === 'string' ? this.content : undefined,
    }));
    this.set(props);
  }

  /** Opens it over the surface of `owner`. Resolves to the result when it closes, or `undefined` if it has none. */
  show(owner: UIElement | null = this.owner): Promise<Result | undefined> {
    if (!owner?.surface) {
      throw new Error(`${describe(this)}: show needs an element that is on a surface, such as surface.root.`);
    }
    return new Promise((resolve) => {
      if (owner !== this.owner) this.close();
      this.on('closed', () => resolve(this._result), { once: true, handledToo: true });
      this.open(owner);
    });
  }

  /** Closes it with a result. */
  override close(result?: Result): void {
    if (this.isOpen) this._result = result;
    super.close();
  }

  protected override get isIndependent(): boolean {
    return true;
  }

  protected override templateApplied(): void {
    this.#actionsPanel = this.findPart('actions');
    this.#showActions();
  }

  protected override shown(): () => void {
    this._result = undefined;
    const endModality = makeModal(this);
    const entrance = animate<Dialog>(this as Dialog, { from: { opacity: 0 }, duration: 120, keep: false });
    if (!this.isFocusWithin) this.#takeFocus();
    return () => {
      entrance.finish();
      endModality();
    };
  }

  protected override keyUnhandled(event: KeyInputEvent): void {
    const primary = event.key === 'Enter' && !event.repeat ? this.#primaryButton() : undefined;
    const isEscape = event.key === 'Escape' && this.closeOnEscape;
    if (!primary && !isEscape) return;
    event.handled = true;
    if (isEscape) return this.close();
    event.target.commitEdits();
    primary?.click();
  }

  /** A field if there is one, else the primary button, else the first one, which is the safe one. */
  #takeFocus(): void {
    const isStop = (element: UIElement): boolean =>
      element.focusable && element.tabIndex >= 0 && element.isEnabled && element.isVisible;
    const stops = [...this.descendants()].filter(isStop);
    const field = stops.find((stop) => stop.parent !== this.#actionsPanel && !(stop instanceof ScrollViewer));
    const primary = stops.find((stop) => stop === this.#primaryButton());
    (field ?? primary ?? stops[0] ?? this).focus();
  }

  #primaryButton(): Button | undefined {
    const buttons = [...(this.#actionsPanel?.children ?? [])] as Button[];
    return buttons.find((button) => button.variant === 'primary');
  }

  #showActions(): void {
    if (!this.#actionsPanel) return;
    this.#actionsPanel.children = this.actions.map(({ label, result, variant, command }) => {
      const button = new Button({ content: label, variant, command, minWidth: 72, margin: [8, 0, 0, 8] });
      button.on('click', (event) => {
        event.handled = true;
        this.close(result);
      });
      return button;
    });
  }
}
