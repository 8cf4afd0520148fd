import type { Stage } from '../stage/stage.js';
import type { Surface } from './surface.js';

/** Whether a stage is a `Surface`. It tests for a member, so that the caller does not bundle the class. */
export function isInPage(stage: Stage | null): stage is Surface {
  return stage !== null && '_pageParts' in stage;
}
