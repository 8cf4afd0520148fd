export type { Arrowhead } from './connector/arrowheads.js';
export { Connector, connectorsOf, type ConnectorEnd } from './connector/connector.js';
export { followContent } from './follow-content.js';
export { followElements } from './follow-elements.js';
export { Frame } from './frames/frame.js';
export { registerRouter, type Route } from './routing/named-routers.js';
export { nodeOfPort, port, type PortOptions } from './ports/port.js';
export { connectorPorts, portsOf, type Port, type PortDefinition } from './ports/ports.js';
export type { RouteEnd, RoutePoint, RouteRequest, Router } from './routing/router.js';
