export { presenceOf, type Peer, type Presence } from './presence/presence.js';
export { shareScene, type ShareOptions } from './share-scene.js';
