import { Border } from '../../../layout/panels/border.js';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../layout/ui-element.js';
import { resource } from '../../styles/resource.js';
import type { StyleValues, StyleTrigger } from '../../styles/style.js';
import { templateSlot } from '../content-control.js';
import { templateBorder, shownIf } from '../template-parts.js';
import type { ButtonBase } from './button-base.js';

type Choice = ButtonBase & { isChecked: boolean | 'mixed' };

/** A box with a mark in it, and the content beside it. The control's background and outline are those of the box. */
export function choiceTemplate(choice: ButtonBase, mark: UIElement, cornerRadius?: number): UIElement {
  const box = templateBorder(choice, { width: 16, height: 16, padding: 0, alignY: 'center', child: mark });
  box.set({ cornerRadius });
  const visibility = shownIf(() => choice.signal('content').value !== null);
  const caption = templateSlot(choice, { margin: [0, 0, 0, 8], visibility });
  const ring = new Border({ width: 24, height: 24, margin: -4, borderWidth: 2, borderColor: resource('focus') });
  ring.set({ cornerRadius: (cornerRadius ?? 4) + 4, visibility: shownIf(() => choice.signal('isFocusVisible').value) });
  const child = new DockPanel({ children: [new UIElement({ alignY: 'center', children: [box, ring] }), caption] });
  return new Border({ child, background: 'transparent', padding: choice.signal('padding') });
}

/** What the styles of a check box and a radio button share. */
export const CHOICE_VALUES: StyleValues<ButtonBase> = {
  minHeight: 24,
  showFocusRing: false,
  alignX: 'start',
  contentAlignY: 'center',
  cornerRadius: resource('radiusSmall'),
  borderWidth: 1,
  borderColor: resource('borderStrong'),
  background: resource('field'),
  foreground: resource('text'),
  fontSize: resource('fontSize'),
};

/** The states of a check box or a radio button, which is filled for each of `marked`. */
export function choiceTriggers(...marked: (true | 'mixed')[]): StyleTrigger<Choice>[] {
  const fill = (token: 'accent' | 'accentHover' | 'accentPressed' | 'textDisabled'): StyleValues<Choice> => ({
    background: resource(token),
    borderColor: resource(token),
  });
  const disabled = { background: resource('controlDisabled'), borderColor: resource('borderControl') };
  return [
    {
      when: { isPointerOver: true },
      values: { background: resource('controlHover'), borderColor: resource('textMuted') },
    },
    { when: { isPressed: true }, values: { background: resource('controlPressed') } },
    { when: { isEnabled: false }, values: { ...disabled, foreground: resource('textDisabled') } },
    ...marked.flatMap((isChecked) => [
      { when: { isChecked }, values: fill('accent') },
      { when: { isChecked, isPointerOver: true }, values: fill('accentHover') },
      { when: { isChecked, isPressed: true }, values: fill('accentPressed') },
      { when: { isChecked, isEnabled: false }, values: fill('textDisabled') },
    ]),
  ];
}
