import { Command } from '../../../input/commands/command.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { MenuItem } from '../menus/menu-item.js';
import { Separator } from '../menus/separator.js';
import type { DockSide } from './dock-layout.js';
import type { Pane } from './pane.js';

/** What the menus ask of a workspace. */
interface Docks {
  readonly panes: readonly Pane[];
  openPane(pane: Pane): void;
  closePane(pane: Pane): void;
  floatPane(pane: Pane): void;
  dockPane(pane: Pane, side: DockSide | 'tab', target?: Pane): void;
}

export const titleOf = (pane: Pane): string => pane.title || pane.name;

function item(label: string, execute: () => void): MenuItem {
  return new MenuItem({ command: new Command({ label, execute }) });
}

/** All that dragging can do to a pane, as the entries of a menu. `onDone` follows each, with words for what it did. */
export function paneMenuItems(docks: Docks, pane: Pane, onDone: (pane: Pane, outcome: string) => void): UIElement[] {
  const action = (label: string, outcome: string, run: () => void, subject = pane): MenuItem =>
    item(label, () => {
      run();
      onDone(subject, outcome);
    });
  const submenu = (content: string, items: MenuItem[]): MenuItem[] =>
    items.length > 0 ? [new MenuItem({ content, items })] : [];
  const others = docks.panes.filter((other) => other !== pane && other.isOpen);
  const docked = others.filter((other) => !other.isFloating);
  const [start, end] = pane.flowDirection === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const sides = Object.entries({ left: start, right: end, top: 'top', bottom: 'bottom' }) as [DockSide, string][];
  const beside = (targets: Pane[], side: DockSide | 'tab', words: string): MenuItem[] =>
    targets.map((other) =>
      action(titleOf(other), `${words} ${titleOf(other)}`, () => docks.dockPane(pane, side, other)),
    );
  const closed = docks.panes.filter(({ isOpen }) => !isOpen);

  return [
    ...sides.map(([side, word]) => action(`Dock ${word}`, `docked at the ${word}`, () => docks.dockPane(pane, side))),
    ...submenu('Dock below', beside(docked, 'bottom', 'docked below')),
    ...submenu('Dock beside', beside(docked, 'right', 'docked beside')),
    ...submenu('Tab with', beside(others, 'tab', 'tabbed with')),
    action('Float', 'floating', () => docks.floatPane(pane)).set({ enabled: !pane.isFloating }),
    new Separator(),
    ...submenu(
      'Open',
      closed.map((other) => action(titleOf(other), 'opened', () => docks.openPane(other), other)),
    ),
    action('Close', 'closed', () => docks.closePane(pane)).set({ enabled: pane.closable }),
  ];
}

/** An entry that is ticked while a pane is open, and opens or closes it. */
export function paneToggle(docks: Docks, pane: Pane): MenuItem {
  const toggle = item(titleOf(pane), () =>
    pane.isOpen && pane.closable ? docks.closePane(pane) : docks.openPane(pane),
  );
  // The tick follows the pane, so the click that flips it is overruled.
  const follow = (): void => void toggle.setDerived('isChecked', pane.isOpen, { overrules: true });
  toggle.attach(whileLoaded(() => (follow(), pane.watch('isOpen', follow))));
  return toggle.set({ checkable: true });
}
