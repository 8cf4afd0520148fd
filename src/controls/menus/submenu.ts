import { ContextMenu } from './context-menu.js';

/** The popup of a menu item. It hangs from the item, so keys go on to the menus round it. */
export class Submenu extends ContextMenu {
  protected override get isIndependent(): boolean {
    return false;
  }

  /** The item decides whether the focus comes in. */
  protected override shown(): void {}
}
