import { quote } from '../../../scene/describe.js';
import { checkFunction, checkString, validate, type Check } from '../../../scene/properties/checks.js';
import { routeCurved, routeStraight } from './direct-routers.js';
import { routeOrthogonally } from './orthogonal-router.js';
import type { Router } from './router.js';

/** A built-in route, the name of a registered router, or a router. Only names can be saved. */
export type Route = 'straight' | 'curved' | 'orthogonal' | (string & {}) | Router;

const routers = new Map<string, Router>([
  ['straight', routeStraight],
  ['curved', routeCurved],
  ['orthogonal', routeOrthogonally],
]);

/** Gives a router a name that `route` accepts and a file can hold. Returns a function that unregisters it. */
export function registerRouter(name: string, router: Router): () => void {
  validate('registerRouter', 'name', name, checkString);
  validate('registerRouter', 'router', router, checkFunction);
  if (routers.has(name)) throw new Error(`registerRouter: ${quote(name)} is taken. Choose another name.`);
  routers.set(name, router);
  return () => {
    if (routers.get(name) === router) routers.delete(name);
  };
}

/** The rule that a value breaks as a route, if any. */
export const checkRoute: Check = (value) =>
  typeof value === 'function' || routers.has(value as string)
    ? undefined
    : `must be ${[...routers.keys()].map(quote).join(', ')}, a name given to registerRouter, or a function`;

/** Whether a value is a name that no router has. */
export function isUnknownRoute(value: unknown): boolean {
  return typeof value === 'string' && !routers.has(value);
}

/** The router that a route stands for. A name that has been unregistered stands for straight lines. */
export function routerFor(route: Route): Router {
  return typeof route === 'function' ? route : (routers.get(route) ?? routeStraight);
}
