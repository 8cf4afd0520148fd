import { effect, untracked } from '@preact/signals-core';
import type { CommandLike } from '../../../input/commands/command.js';
import { addClassHandler } from '../../../input/handlers.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Check } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import { ContentControl } from '../content-control.js';
import { checkOptionalElement } from '../checks.js';
import { prepareCommand } from './prepare-command.js';

/** Accepts either kind of command, or `null`. */
export const checkCommand: Check = (value) =>
  value === null || typeof (value as Partial<CommandLike> | undefined)?.canExecute === 'function'
    ? undefined
    : 'must be a command, such as new Command({ execute }), or null';

/** What buttons, check boxes and menu items share: a `click` from any device, a pressed state and a command. */
export abstract class ButtonBase extends ContentControl {
  /** Runs on a click. While it cannot, the control is disabled. With no `content`, its `label` is shown. */
  declare command: CommandLike<never> | null;
  /** What `command` is given. */
  declare commandParameter: unknown;
  /** Where a routed command starts. With `null`, at the surface's focused element, or a context menu's owner. */
  declare commandTarget: UIElement | null;
  /** Whether a pointer or Space is holding it down. */
  declare readonly isPressed: boolean;

  static readonly #isPressed = defineProperty(ButtonBase, 'isPressed', { default: false, readOnly: true });

  static {
    const changed = (button: ButtonBase): void => button.#followCommand();
    overrideDefaults(this, { focusable: true, role: 'button' });
    defineProperty(this, 'command', {
      default: null,
      validate: checkCommand,
      changed(button, command) {
        button.setDerived('content', command?.label || undefined);
        changed(button);
      },
    });
    defineProperty(this, 'commandParameter', { default: undefined, changed });
    defineProperty(this, 'commandTarget', { default: null, validate: checkOptionalElement, changed });

    addClassHandler(this, 'loaded', (_, button) => changed(button));
    addClassHandler(this, 'unloaded', (_, button) => button.#unloaded());
    addClassHandler(this, 'pointerdown', (event, button) => button.#pointerDown(event));
    addClassHandler(this, 'pointerenter', (event, button) => button.#pointerEnter(event));
    addClassHandler(this, 'pointerleave', (_, button) => button.#press(false));
    addClassHandler(this, 'pointerup', (_, button) => button.#release(), { handledToo: true });
    addClassHandler(this, 'pointercancel', (_, button) => button.#release(), { handledToo: true });
    addClassHandler(this, 'focusout', (_, button) => button.#press(false));
    addClassHandler(this, 'keydown', (event, button) => button.#keyDown(event));
    addClassHandler(this, 'keyup', (event, button) => button.#keyUp(event));
    addClassHandler(this, 'click', (event, button) => (button.#owns(event) ? button.activate() : undefined));
  }

  #pressingPointer: number | null = null;
  #unfollowCommand: (() => void) | null = null;

  /** Whether Enter clicks it, as Space does. */
  protected get clicksOnEnter(): boolean {
    return true;
  }

  /** What a click does, before the control's own handlers hear of it: it runs the command. */
  protected activate(): void {
    prepareCommand(this)();
  }

  /** A button inside another keeps its presses to itself. */
  #owns(event: PointerInputEvent): boolean {
    return event.target.closest(ButtonBase) === this;
  }

  #press(isPressed: boolean): void {
    if (isPressed) this.setValue(ButtonBase.#isPressed, true);
    else this.clearValue(ButtonBase.#isPressed);
  }

  #pointerDown(event: PointerInputEvent): void {
    if (event.button !== 0 || !this.#owns(event)) return;
    this.#pressingPointer = event.pointerId;
    this.#press(true);
  }

  // The pointer is not captured, so that a viewer round the button can still turn the press into a scroll.
  #pointerEnter(event: PointerInputEvent): void {
    if (event.pointerId !== this.#pressingPointer) return;
    if (event.buttons & 1) this.#press(true);
    else this.#release();
  }

  #release(): void {
    this.#pressingPointer = null;
    this.#press(false);
  }

  #keyDown(event: KeyInputEvent): void {
    if (event.target !== this || event.ctrlKey || event.altKey || event.metaKey) return;
    const isEnter = event.key === 'Enter' && this.clicksOnEnter;
    if (!isEnter && event.key !== ' ') return;
    event.handled = true;
    if (event.repeat) return;
    if (isEnter) this.click();
    else this.#press(true);
  }

  #keyUp(event: KeyInputEvent): void {
    if (event.target !== this || event.key !== ' ' || !this.isPressed) return;
    event.handled = true;
    this.#press(false);
    this.click();
  }

  #unloaded(): void {
    this.#release();
    this.#unfollowCommand?.();
  }

  #followCommand(): void {
    if (!this.command && !this.#unfollowCommand) return;
    this.#unfollowCommand?.();
    const update = (): void => {
      const canRun = this.#canRun();
      untracked(() => this.setDerived('enabled', canRun ? undefined : false, { overrules: true }));
    };
    this.#unfollowCommand = effect(update);
    if (!this.surface) this.#unfollowCommand();
  }

  #canRun(): boolean {
    try {
      const target = this.commandTarget ?? this.surface;
      return this.command?.canExecute(this.commandParameter as never, target) ?? true;
    } catch (error) {
      if (this.surface) this.reportError(error, 'command');
      return false;
    }
  }
}
