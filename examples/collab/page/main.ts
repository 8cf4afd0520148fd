import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { Designer, Surface, darkTheme, designerToolBar, lightTheme } from 'scenewright';
import { shareScene } from 'scenewright/yjs';
import * as Y from 'yjs';

const COLORS = ['#d6336c', '#1c7ed6', '#2b8a3e', '#d9480f', '#7048e8', '#0b7285'];

// The settings are in the fragment, which a browser leaves out of requests, and so out of logs.
const settings = new URLSearchParams(location.hash.slice(1));
const name = settings.get('document') || 'welcome';
addEventListener('hashchange', () => location.reload());
document.getElementById('name')!.textContent = name;

const doc = new Y.Doc();
const designer = new Designer({ snapping: true });
const dark = matchMedia('(prefers-color-scheme: dark)');
const useTheme = (): void => void (designer.resources = dark.matches ? darkTheme : lightTheme);
dark.addEventListener('change', useTheme);
useTheme();

const socket = new HocuspocusProviderWebsocket({
  url: location.origin.replace(/^http/, 'ws'),
  // Tries again at least every three seconds, where the default backs off to thirty.
  maxDelay: 3000,
});
const provider = new HocuspocusProvider({
  websocketProvider: socket,
  name,
  document: doc,
  token: settings.get('token'),
});
let refusal: string | undefined;
let isOpen = false;

const isReadOnly = (): boolean => provider.authorizedScope === 'readonly';

function status(): string {
  if (refusal) return refusal;
  if (!provider.isSynced && !isOpen) return 'Connecting…';
  if (!provider.isSynced) return isReadOnly() ? 'Offline' : 'Offline. Keep this tab open to keep your changes.';
  if (isReadOnly()) return 'View only';
  return provider.hasUnsyncedChanges ? 'Sending…' : 'Connected';
}

function showStatus(): void {
  document.getElementById('status')!.textContent = status();
}

/** Shows the editor. It waits for the first sync, so that only a document that really is new gets seeded. */
function open(): void {
  if (isOpen || !provider.isSynced) return;
  // Someone who cannot write cannot seed either, and waits for an editor to.
  if (isReadOnly() && doc.share.size === 0) return void doc.once('update', () => queueMicrotask(open));
  isOpen = true;

  if (isReadOnly()) designer.tool = null;
  else designer.children.add(designerToolBar(designer, undefined, { variant: 'floating', alignY: 'end' }));
  new Surface(document.getElementById('app')!, { root: designer });
  shareScene(designer, doc, {
    awareness: provider.awareness,
    user: { name: settings.get('name') || `Guest ${doc.clientID % 100}`, color: COLORS[doc.clientID % COLORS.length] },
  });
}

provider.on('synced', open);
provider.on('authenticationFailed', ({ reason }: { reason: string }) => {
  refusal = reason === 'unreadable' ? 'The server cannot read this document.' : 'This link’s token was refused.';
  socket.disconnect();
});
for (const event of ['synced', 'close', 'unsyncedChanges', 'authenticationFailed']) {
  provider.on(event, () => queueMicrotask(showStatus));
}
provider.attach();

addEventListener('beforeunload', (event) => {
  if (isOpen && !isReadOnly() && provider.hasUnsyncedChanges) event.preventDefault();
});

// For the browser's console, and for tests.
Object.assign(window, { designer, provider });
