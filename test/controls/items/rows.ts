import { ListItem, TextBlock, type UIElement } from 'scenewright';

function* inside(element: UIElement): Generator<UIElement> {
  for (const child of element._inheritingChildren() as UIElement[]) {
    if (child.visibility !== 'visible') continue;
    yield child;
    yield* inside(child);
  }
}

/** Every element of a class that shows in a control, its template included. */
export function allOf<Type>(control: UIElement, type: abstract new (...args: never) => Type): Type[] {
  return [...inside(control)].filter((element) => element instanceof type) as Type[];
}

export const rowsOf = (control: UIElement): ListItem[] => allOf(control, ListItem);

export const textsOf = (control: UIElement): string[] => allOf(control, TextBlock).map((block) => block.text);
