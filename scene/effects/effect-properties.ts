import type { Property } from '../properties/property.js';
import { readValue } from '../properties/value-store.js';
import type { Visual } from '../visual.js';

type EffectName = 'blendMode' | 'isolate' | 'filter' | 'mask' | 'maskMode';

/** The properties of effects, filled in as `Visual` is defined. */
export const effectProperties = {} as { [Name in EffectName]: Property<Visual[Name]> };

/** Reads an effect. The member of that name will not do, since a subclass may have given it another meaning. */
export function effectOf<Name extends EffectName>(visual: Visual, name: Name): Visual[Name] {
  const property = effectProperties[name];
  return property._bit === 0 ? property.default : readValue(visual, property);
}
