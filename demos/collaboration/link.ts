import { applyAwarenessUpdate, encodeAwarenessUpdate, removeAwarenessStates } from 'y-protocols/awareness';
import type { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';

type Kind = 'hello' | 'welcome' | 'update' | 'awareness';

/** A small Yjs provider, which joins a document to the others in this browser. Returns what cuts the link. */
export function connect(room: string, awareness: Awareness): () => void {
  const { doc, clientID } = awareness;
  const channel = new BroadcastChannel(room);
  const send = (kind: Kind, bytes: Uint8Array) => channel.postMessage([kind, bytes]);
  const sendUpdate = (update: Uint8Array, origin: unknown) => origin !== channel && send('update', update);
  const sendState = (_: unknown, origin: unknown) =>
    origin === 'local' && send('awareness', encodeAwarenessUpdate(awareness, [clientID]));
  // With no states to look in, the update says that this client has none.
  const leave = () => send('awareness', encodeAwarenessUpdate(awareness, [clientID], new Map()));

  channel.onmessage = ({ data: [kind, bytes] }: MessageEvent<[Kind, Uint8Array]>) => {
    if (kind === 'update') return Y.applyUpdate(doc, bytes, channel);
    if (kind === 'awareness') return applyAwarenessUpdate(awareness, bytes, channel);
    // A greeting says what its sender has. The answer is the rest.
    send('update', Y.encodeStateAsUpdate(doc, bytes));
    if (kind === 'hello') send('welcome', Y.encodeStateVector(doc));
    awareness.setLocalState(awareness.getLocalState());
  };
  doc.on('update', sendUpdate);
  awareness.on('update', sendState);
  addEventListener('pagehide', leave);
  send('hello', Y.encodeStateVector(doc));

  return () => {
    leave();
    channel.close();
    doc.off('update', sendUpdate);
    awareness.off('update', sendState);
    removeEventListener('pagehide', leave);
    const others = [...awareness.getStates().keys()].filter((client) => client !== clientID);
    removeAwarenessStates(awareness, others, channel);
  };
}
