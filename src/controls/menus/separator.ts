import { overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { Control } from '../control.js';
import { templateBorder } from '../template-parts.js';

/** A line between groups of menu items, or of anything else. */
export class Separator extends Control {
  static {
    declareType(this, 'Separator');
    overrideDefaults(this, { role: 'separator' });
  }

  static override readonly defaultStyle: Style = new Style({
    target: Separator,
    values: {
      template: (line: Separator) => templateBorder(line),
      minWidth: 1,
      minHeight: 1,
      margin: [4, 0, 4, 0],
      background: resource('pressed'),
    },
  });

  constructor(props?: Props<Separator>) {
    super();
    this.set(props);
  }
}
