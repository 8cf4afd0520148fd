import { isBindable } from '../../../scene/properties/binding/bindable.js';
import type { TextBox } from '../../controls/text/text-box.js';
import type { ZoomViewer } from '../../elements/viewers/zoom-viewer.js';
import { isLink } from './element-links.js';
import type { ElementNode } from './nodes.js';
import { isSameValue } from './same-value.js';

/** A text box before an edit. */
interface TextState {
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
}

/** A viewer before a zoom, and the zoom that was proposed. */
interface ZoomState {
  readonly zoom: number;
  readonly panX: number;
  readonly panY: number;
  proposed: number;
}

/** The properties of one element that have left their props. */
interface Drift {
  readonly names: Set<string>;
  readonly before: TextState | null;
  zoomed?: ZoomState;
}

/** Whether an input method is at work in the element. Assigning its text would end the composition. */
export function isComposing({ element }: ElementNode): boolean {
  return 'isComposing' in element && element.isComposing === true;
}

/** Puts controlled properties back to their props, once the app has had its chance to accept their changes. */
export class ControlledValues {
  readonly #drifts = new Map<ElementNode, Drift>();

  /** Notes that a property may have changed. Returns whether it differs from its prop. */
  note(node: ElementNode, name: string): boolean {
    if (!differs(node, name)) return false;
    const drift: Drift = this.#drifts.get(node) ?? { names: new Set(), before: textStateOf(node) };
    drift.names.add(name);
    if (name === 'zoom' && 'panX' in node.element) noteZoom(node, drift);
    this.#drifts.set(node, drift);
    return true;
  }

  /** Whether any of an element's properties is waiting to be put back. */
  isWaiting(node: ElementNode): boolean {
    return this.#drifts.has(node);
  }

  /** Puts back all but those of a text box that is composing, which wait for a later call. */
  restore(): void {
    for (const [node, { names, before, zoomed }] of [...this.#drifts]) {
      if (node.isConnected && isComposing(node)) continue;
      this.#drifts.delete(node);
      for (const name of node.isConnected ? names : []) {
        if (differs(node, name)) putBack(node, name, before);
      }
      if (zoomed && node.isConnected) keepZoomAnchor(node, zoomed);
    }
  }
}

function differs(node: ElementNode, name: string): boolean {
  const wanted = node.props[name];
  if (wanted === undefined || isBindable(wanted) || isLink(node, name, wanted)) return false;
  return !isSameValue(name, wanted, node.element[name as keyof object]);
}

/** A box announces its new text before its new selection, so this is still the selection from before the edit. */
function textStateOf({ element, props }: ElementNode): TextState | null {
  if (!('caretIndex' in element) || typeof props.text !== 'string') return null;
  const { selectionStart, selectionEnd, caretIndex: caret } = element as TextBox;
  return { text: props.text, anchor: caret === selectionStart ? selectionEnd : selectionStart, caret };
}

/** A viewer changes its zoom before its pan, so the first call still sees the pan from before. */
function noteZoom({ element, props }: ElementNode, drift: Drift): void {
  const { zoom, panX, panY } = element as ZoomViewer;
  drift.zoomed ??= { zoom: props.zoom as number, panX, panY, proposed: zoom };
  drift.zoomed.proposed = zoom;
}

/** A zoom pans too, to hold a point still. Only as much of that pan is kept as the app has accepted of the zoom. */
function keepZoomAnchor({ element, props }: ElementNode, before: ZoomState): void {
  const viewer = element as ZoomViewer;
  const share = (viewer.zoom - before.zoom) / (before.proposed - before.zoom);
  if (share === 1 || !Number.isFinite(share)) return;
  for (const axis of ['panX', 'panY'] as const) {
    if (props[axis] === undefined) viewer[axis] = before[axis] + (viewer[axis] - before[axis]) * share;
  }
}

function putBack({ element, props }: ElementNode, name: string, before: TextState | null): void {
  try {
    element.set({ [name]: props[name] });
    if (name === 'text' && before && before.text === props.text) {
      (element as TextBox).select(before.anchor, before.caret);
    }
  } catch (error) {
    element.reportError(error, name);
  }
}
