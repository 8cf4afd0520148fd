import type { UIElement } from '../../../layout/ui-element.js';
import { isTextOp, type TextFragment } from '../../../scene/drawing/text-content.js';
import { inheritingChildren, recordedDrawing, recordedOps } from '../../../scene/internals.js';
import type { Visual } from '../../../scene/visual.js';
import { FontProbes } from '../../browser/font-probes.js';
import { SETTLING_TIME } from '../../render/text/text-rasters.js';
import type { Renderer } from '../../stage/renderer.js';
import type { Stage } from '../../stage/stage.js';

// Stages are listed, and not the elements on them, so that a label costs nothing here.
const stages = new Set<WeakRef<Stage>>();
const probesByStage = new WeakMap<Stage, FontProbes | null>();
const awaitingRepaint = new WeakSet<Stage>();

/** Readies a stage for showing text. */
export function noteTextOn(stage: Stage | null, fragments: readonly TextFragment[] = []): void {
  if (!stage) return;
  if (!probesByStage.has(stage)) {
    probesByStage.set(stage, FontProbes.on(stage));
    stages.add(new WeakRef(stage));
  }
  const probes = probesByStage.get(stage);
  for (const { font } of fragments) probes?.add(font);
}

/** Has every element that shows text measured and drawn again. */
export function invalidateAllText(): void {
  for (const stage of liveStages()) {
    if (stage.root) invalidateText(stage.root);
  }
}

function invalidateText(element: Visual): void {
  if (recordedDrawing(element) === null ? 'text' in element : recordedOps(element).some(isTextOp)) {
    (element as UIElement).invalidateMeasure();
    element.invalidateDrawing();
  }
  for (const heir of inheritingChildren(element)) invalidateText(heir);
}

/** Has the stages that use a renderer painted again once a zoom has settled. */
export function repaintSoon(renderer: Renderer): void {
  for (const stage of liveStages()) {
    if ((stage._renderer?.backing ?? stage._renderer) !== renderer || awaitingRepaint.has(stage)) continue;
    awaitingRepaint.add(stage);
    stage.delay(SETTLING_TIME, () => {
      awaitingRepaint.delete(stage);
      stage._repaint();
    });
  }
}

function liveStages(): Stage[] {
  const live: Stage[] = [];
  for (const reference of stages) {
    const stage = reference.deref();
    if (stage && !stage.isDestroyed) live.push(stage);
    else stages.delete(reference);
  }
  return live;
}
