import { UIElement } from '../../layout/ui-element.js';
import { checkBoolean, or } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { declareType } from '../model/element-type.js';
import { checkTemplate, type DataTemplate } from '../styles/data-template.js';
import { Style } from '../styles/style.js';
import { defineContentProperty } from './content-properties.js';
import { ContentSlot, isBlank, type Content } from './content-slot.js';
import { Control } from './control.js';
import { templateBorder } from './template-parts.js';

/** A control that shows one piece of content. Bind `content` to a view model to switch between views. */
export class ContentControl extends Control {
  /** An element, a function that makes one, or any value for a data template or as text. */
  declare content: Content;
  /** Shows content that is no element. With `null`, the `templates` in the resources do, or else it shows as text. */
  declare contentTemplate: DataTemplate | null;
  /** Whether the control collapses while it has no content, or its content is a collapsed element. */
  declare collapseWithContent: boolean;

  static {
    declareType(this, 'ContentControl');
    const changed = (control: ContentControl): void => control.#followContent();
    defineContentProperty(this, 'content', changed);
    defineProperty(this, 'contentTemplate', { default: null, validate: or(checkTemplate, null) });
    defineProperty(this, 'collapseWithContent', { default: false, validate: checkBoolean, changed });
  }

  static override readonly defaultStyle: Style = new Style({
    target: ContentControl,
    values: { template: (control: ContentControl) => templateBorder(control, { child: templateSlot(control) }) },
  });

  /** Set while the control follows its content. */
  #unwatchContent: (() => void) | null = null;

  constructor(props?: Props<ContentControl>) {
    super();
    this.set(props);
  }

  #followContent(): void {
    const { content, collapseWithContent } = this;
    if (!collapseWithContent && !this.#unwatchContent) return;
    const update = (): void => {
      const visibility = collapseWithContent && isBlank(content) ? 'collapsed' : undefined;
      this.setDerived('visibility', visibility);
    };
    this.#unwatchContent?.();
    const isWatched = collapseWithContent && content instanceof UIElement;
    this.#unwatchContent = isWatched ? content.watch('visibility', update) : () => {};
    update();
  }
}

/** A `ContentSlot` that follows a control's content, its content template and its content's alignment. */
export function templateSlot(control: ContentControl, props?: Props<ContentSlot>): ContentSlot {
  return new ContentSlot({
    contentTemplate: control.signal('contentTemplate'),
    content: control.signal('content'),
    alignX: control.signal('contentAlignX'),
    alignY: control.signal('contentAlignY'),
    ...props,
  });
}
