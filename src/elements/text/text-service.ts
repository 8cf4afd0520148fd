import type { UIElement } from '../../../layout/ui-element.js';
import { isTextOp, type TextFragment } from '../../../scene/drawing/text-content.js';
import { inheritingChildren, recordedDrawing, recordedOps } from '../../../scene/internals.js';
import type { Visual } from '../../../scene/visual.js';
import { FontProbes } from '../../browser/font-probes.js';
import { isInPage } from '../../browser/in-page.js';
import { SETTLING_TIME } from '../../render/text/text-rasters.js';
import type { Renderer } from '../../stage/renderer.js';
import type { Stage } from '../../stage/stage.js';

// Fonts and renderers are shared between stages, so a change in one must reach every service. The references are weak
// so that a stage that is never destroyed can still be collected.
const services = new Set<WeakRef<TextService>>();

/** What a stage that shows text keeps. It lists no elements, so that a label costs nothing here. */
class TextService {
  readonly stage: Stage;
  readonly probes: FontProbes | null;
  readonly #reference = new WeakRef(this);
  #isRepaintDue = false;

  constructor(stage: Stage) {
    this.stage = stage;
    this.probes = isInPage(stage) ? new FontProbes(stage) : null;
    services.add(this.#reference);
  }

  repaintSoon(): void {
    if (this.#isRepaintDue) return;
    this.#isRepaintDue = true;
    this.stage.delay(SETTLING_TIME, () => {
      this.#isRepaintDue = false;
      this.stage._repaint();
    });
  }

  destroy(): void {
    services.delete(this.#reference);
  }
}

/** Registers a stage as showing text, and watches for the fonts of some fragments. */
export function noteTextOn(stage: Stage | null, fragments: readonly TextFragment[] = []): void {
  if (!stage || stage.isDestroyed) return;
  const { probes } = stage._service(TextService);
  for (const { font } of fragments) probes?.add(font);
}

/** Has every element that shows text measured and drawn again. */
export function invalidateAllText(): void {
  for (const { stage } of liveServices()) {
    if (stage.root) invalidateText(stage.root);
  }
}

/** Has the stages that use a renderer painted again once a zoom has settled. */
export function repaintSoon(renderer: Renderer): void {
  for (const service of liveServices()) {
    const own = service.stage._renderer;
    if ((own?.backing ?? own) === renderer) service.repaintSoon();
  }
}

function invalidateText(element: Visual): void {
  if (recordedDrawing(element) === null ? 'text' in element : recordedOps(element).some(isTextOp)) {
    (element as UIElement).invalidateMeasure();
    element.invalidateDrawing();
  }
  for (const child of inheritingChildren(element)) invalidateText(child);
}

function liveServices(): TextService[] {
  const live: TextService[] = [];
  for (const reference of services) {
    const service = reference.deref();
    if (service) live.push(service);
    else services.delete(reference);
  }
  return live;
}
