import type { UIElement } from '../../../layout/ui-element.js';
import { describe, quote } from '../../../scene/describe.js';
import { pinsIn, port } from './port.js';
import { connectorPorts, portNamed } from './ports.js';

/** What each connector has reported, since it is routed again and again. */
const reported = new WeakMap<UIElement, Set<string>>();

/**
 * Reports, once, that a connector names a port which a node does not have. A node that has only its four sides may be
 * about to get its ports, so there only a near miss of a side counts.
 */
export function reportUnknownPort(connector: UIElement, node: UIElement, name: string): void {
  const key = `${node.id} ${name}`;
  if (reported.get(connector)?.has(key) || portNamed(node, name)) return;
  const pins = pinsIn(node).map((pin) => pin.getValue(port)!);
  const listed = node.getValue(connectorPorts);
  const isDefault = listed === connectorPorts.default;
  const names = [...pins, ...(isDefault && pins.length > 0 ? [] : listed)].map((one) => one.name);
  const nearest = names.find((one) => isNearMiss(name, one));
  if (isDefault && pins.length === 0 && !nearest) return;
  reported.set(connector, (reported.get(connector) ?? new Set<string>()).add(key));
  const fix = nearest ? `Did you mean ${quote(nearest)}?` : `Its ports are ${names.map(quote).join(', ') || 'none'}.`;
  connector.reportError(new Error(`${describe(connector)}: ${describe(node)} has no port ${quote(name)}. ${fix}`));
}

/** Whether two names differ only in case, and in one letter added, lost or changed, or two swapped. */
function isNearMiss(given: string, name: string): boolean {
  const [a, b] = [given.toLowerCase(), name.toLowerCase()];
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const matchAfter = (inA: number, inB: number): boolean => a.slice(same + inA) === b.slice(same + inB);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && matchAfter(2, 2);
  return isSwap || matchAfter(1, 0) || matchAfter(0, 1) || (a.length > 1 && matchAfter(1, 1));
}
