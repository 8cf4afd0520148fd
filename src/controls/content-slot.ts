import { UIElement } from '../../layout/ui-element.js';
import type { Size } from '../../scene/geometry/primitives.js';
import { copyValues } from '../../scene/internals.js';
import { or } from '../../scene/properties/checks.js';
import { defineProperty } from '../../scene/properties/define-property.js';
import type { Props } from '../../scene/properties/props.js';
import { TextBlock } from '../elements/text/text-block.js';
import { declareType } from '../model/element-type.js';
import { checkTemplate, type DataTemplate } from '../styles/data-template.js';
import { findTemplate } from '../styles/find-template.js';
import { scopeProperty } from '../styles/resource-scope.js';
import { textOfItem } from './item-text.js';
import { runTemplate } from './run-template.js';

/**
 * What a control can show: an element, a function that makes one, text or a number, or any item, which a data
 * template turns into elements.
 */
export type Content = object | string | number | bigint | boolean | null;

/** Whether there is nothing to see of some content. */
export function isBlank(content: Content): boolean {
  return content === null || content === '' || (content instanceof UIElement && content.visibility === 'collapsed');
}

/** The place in a template where content goes. It also works alone, to show an item through a data template. */
export class ContentSlot extends UIElement {
  /** An element, a function that makes one, or any value for a data template or as text. */
  declare content: Content;
  /** Shows content that is no element. With `null`, the `templates` in the resources do, or else it shows as text. */
  declare contentTemplate: DataTemplate | null;
  /** Whether the slot shows nothing, or only an element that is collapsed. */
  declare readonly isEmpty: boolean;

  static readonly #isEmpty = defineProperty(ContentSlot, 'isEmpty', { default: true, readOnly: true });

  static {
    declareType(this, 'ContentSlot', { owns: ['content'], children: false });
    const changed = (slot: ContentSlot): void => slot.#contentChanged();
    defineProperty(this, 'content', { default: null, affects: 'measure', changed });
    defineProperty(this, 'contentTemplate', {
      default: null,
      validate: or(checkTemplate, null),
      affects: 'measure',
      changed,
    });
  }

  #shown: { readonly content: Content; readonly template: DataTemplate | null } | null = null;
  #text: TextBlock | null = null;
  #unwatchChild: (() => void) | undefined;
  #isSetting = true;

  constructor(props?: Props<ContentSlot>) {
    super();
    this.on('loaded', () => this.#fill());
    this.watch(scopeProperty, () => this.surface && this.#fill());
    this.set(props);
    this.#isSetting = false;
    this.#contentChanged();
  }

  protected override measureOverride(available: Size): Size {
    this.#fill();
    return super.measureOverride(available);
  }

  /** @internal */
  override _cloneInto(copy: this): void {
    copy.#isSetting = true;
    copyValues(this, copy, [this.content]);
    copy.#isSetting = false;
    copy.#contentChanged();
  }

  /** Data waits until the slot has a place, where the templates of its ancestors can be found. */
  #contentChanged(): void {
    if (this.#isSetting) return;
    if (this.surface || this.#shown || this.content instanceof UIElement) this.#fill();
    else this.setValue(ContentSlot.#isEmpty, isBlank(this.content));
  }

  #fill(): void {
    const { content } = this;
    const isElement = content instanceof UIElement;
    const template = content === null || isElement ? null : this.#templateFor(content);
    const isSame = Object.is(content, this.#shown?.content) && template === this.#shown?.template;
    // A control removes an element that stops being its content, and may be given it again before this slot is updated.
    if (isSame && !(isElement && !content.parent)) return;
    this.#shown = { content, template };

    const child = isElement ? content : this.#elementFor(content, template);
    if (child === this.child) return this.#noteEmptiness();
    this.#unwatchChild?.();
    this.child = null;
    this.child = child;
    this.#unwatchChild = child?.watch('visibility', () => this.#noteEmptiness());
    this.#noteEmptiness();
  }

  #templateFor(content: Content): DataTemplate | null {
    if (typeof content === 'function') return content as DataTemplate;
    return this.contentTemplate ?? findTemplate(this, content);
  }

  #elementFor(content: Content, template: DataTemplate | null): UIElement | null {
    if (!template) return isBlank(content) ? null : (this.#text ??= new TextBlock()).set({ text: textOfItem(content) });
    if (template === content) return runTemplate(this, 'content', content as () => unknown);
    const root = runTemplate(this, 'contentTemplate', () => template(content as never));
    if (root && !root.hasValue('dataContext')) root.dataContext = content;
    return root;
  }

  #noteEmptiness(): void {
    this.setValue(ContentSlot.#isEmpty, isBlank(this.child));
  }
}
