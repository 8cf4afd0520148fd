import { RoutedCommand } from '../../../input/commands/routed-command.js';

/** The routed commands that a `Designer` with `combineShapes()` answers. */
export const pathCommands: Readonly<Record<'union' | 'subtract' | 'intersect', RoutedCommand>> =
  /* @__PURE__ */ makeCommands();

function makeCommands(): typeof pathCommands {
  return Object.freeze({
    union: new RoutedCommand({ label: 'Union', keys: ['Alt+Shift+U'] }),
    subtract: new RoutedCommand({ label: 'Subtract', keys: ['Alt+Shift+S'] }),
    intersect: new RoutedCommand({ label: 'Intersect', keys: ['Alt+Shift+I'] }),
  });
}
