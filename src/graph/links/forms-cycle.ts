import { UIElement } from '../../../layout/ui-element.js';
import { validate } from '../../../scene/properties/checks.js';
import { checkElement } from '../../../scene/visual.js';
import { connectorsOf } from '../connector/connector.js';

/** Whether a link would close a cycle: its ends are one element, or connectors already lead from `to` back to `from`. */
export function formsCycle(link: { readonly from: UIElement; readonly to: UIElement }): boolean {
  validate('formsCycle', "the link's from", link?.from, checkElement);
  validate('formsCycle', "the link's to", link.to, checkElement);
  const reached = new Set([link.to]);
  for (const node of reached) {
    if (node === link.from) return true;
    for (const { from, to } of connectorsOf(node)) if (from === node && to instanceof UIElement) reached.add(to);
  }
  return false;
}
