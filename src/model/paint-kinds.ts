import type { PaintKind } from '../../scene/paint/paint-kind.js';

/** The kinds of paint that a bundle holds beyond linear and radial gradients, by their names in files. */
export const paintKindsByName = new Map<string, PaintKind>();

/** Says that files may hold a kind of paint. Call it in the static block of the paint's class. */
export function declarePaint<Options>(kind: PaintKind<Options>): void {
  paintKindsByName.set(kind.name, kind as PaintKind);
}
