// A scene is a React tree of its own, which no context reaches by itself. React has no public way to list the providers
// above a component, so this file, alone, reads its fibers.
import { Component, createElement, StrictMode, use, type Context, type ReactNode } from 'react';

interface Fiber {
  readonly type: unknown;
  readonly return?: Fiber | null;
}

/** What is above a component. It cannot change while the component is mounted. */
export interface Ancestry {
  readonly contexts: readonly Context<unknown>[];
  readonly isStrict: boolean;
}

const isContext = (type: unknown): type is Context<unknown> =>
  (type as { $$typeof?: symbol } | null)?.$$typeof === Symbol.for('react.context');

/** Renders what its child function makes of its ancestry. */
export class Ancestors extends Component<{ readonly children: (ancestry: Ancestry) => ReactNode }> {
  #ancestry: Ancestry | undefined;

  override render(): ReactNode {
    return this.props.children((this.#ancestry ??= ancestryOf(Reflect.get(this, '_reactInternals') as Fiber)));
  }
}

function ancestryOf(start: Fiber): Ancestry {
  const types = new Set<unknown>();
  for (let fiber: Fiber | null | undefined = start; fiber; fiber = fiber.return) types.add(fiber.type);
  return { contexts: [...types].filter(isContext), isStrict: types.has(StrictMode) };
}

/** Puts children inside providers of the values that the calling component sees. It renders again when one changes. */
export function useProviders({ contexts }: Ancestry, children: ReactNode): ReactNode {
  let provided = children;
  for (const context of contexts) provided = createElement(context, { value: use(context) }, provided);
  return provided;
}
