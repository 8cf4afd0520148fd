import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { mergeAria } from '../aria-states.js';
import { TextBox } from '../text/text-box.js';

/** What the field reads of its combo box. */
interface FieldOwner extends UIElement {
  readonly placeholder: string;
}

/** The text box of an editable combo box. It has the focus, so it is what screen readers know as the combo box. */
export class ComboField extends TextBox {
  constructor(owner?: FieldOwner) {
    super({ role: 'combobox', padding: 0, borderWidth: 0, background: null, minHeight: 0, autocorrect: false });
    if (!owner) return;
    (this as TextBox).set({ label: owner.signal('label'), placeholder: owner.signal('placeholder') });
    const follow = (): void => {
      const { expanded, controls, activeDescendant, labelledBy, describedBy, description, required } = owner.aria;
      mergeAria(this, { hasPopup: 'listbox', expanded, controls, activeDescendant });
      mergeAria(this, { labelledBy, describedBy, description, required });
    };
    this.attach(whileLoaded(() => (follow(), owner.watch('aria', follow))));
  }
}
