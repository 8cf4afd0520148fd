import { Border } from '../../../layout/panels/border.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { checkString } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';

/** Between a field and its message. */
const GAP = 3;
/** A message may be wider than a narrow field. */
const LEAST_MESSAGE_WIDTH = 220;

/** An outline round an invalid field, with the message beneath it. Leave a line of room under each field. */
export class ErrorAdorner extends UIElement {
  /** The text beneath the field. */
  declare message: string;

  static {
    declareType(this, 'ErrorAdorner');
    overrideDefaults(this, { hitTestVisible: false });
    defineProperty(this, 'message', { default: '', validate: checkString });
  }

  readonly #outline = this.addPart(
    new Border({ borderWidth: 1, borderColor: resource('danger'), cornerRadius: resource('radius') }),
  );
  readonly #text = this.addPart(
    new TextBlock({
      text: this.signal('message'),
      role: 'alert',
      label: this.signal('message'),
      foreground: resource('dangerText'),
      fontSize: resource('fontSizeSmall'),
    }),
  );

  constructor(props?: Props<ErrorAdorner>) {
    super();
    this.set(props);
  }

  protected override get clipsOverflow(): boolean {
    return false;
  }

  protected override measureOverride(): Size {
    this.#outline.measure({ width: 0, height: 0 });
    return { width: 0, height: 0 };
  }

  protected override arrangeOverride(size: Size): Size {
    const width = Math.max(size.width, LEAST_MESSAGE_WIDTH);
    this.#outline.arrange({ x: 0, y: 0, ...size });
    this.#text.measure({ width, height: Infinity });
    this.#text.arrange({ x: 0, y: size.height + GAP, width, height: this.#text.desiredSize.height });
    return size;
  }
}
