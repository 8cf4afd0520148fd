import type { Session } from './session.js';

const MODIFIER_BITS = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };

/** WebDriver's code points for the keys that are not characters. */
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  Space: '\ue00d',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Insert: '\ue016',
  Delete: '\ue017',
  Meta: '\ue03d',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`F${i + 1}`, String.fromCharCode(0xe031 + i)])),
};

const heldKeys = new Set<string>();

/** The driver scrolls by the difference between one action's deltas and the last's, so it is sent running totals. */
const scrolled = { deltaX: 0, deltaY: 0 };

function act(session: Session, source: 'key' | 'wheel' | 'mouse' | 'pen', action: object) {
  const kind =
    source === 'key' || source === 'wheel'
      ? { type: source }
      : { type: 'pointer', parameters: { pointerType: source } };
  return session.post('actions', { actions: [{ id: source, ...kind, actions: [action] }] });
}

async function sendKeys(session: Session, type: 'keyDown' | 'keyUp', keys: string[]): Promise<void> {
  for (const key of keys) await act(session, 'key', { type, value: KEYS[key] ?? key });
}

/** The DevTools methods that the tests use, in terms of WebDriver. `skip-unsupported.ts` has the rest. */
const METHODS = {
  async 'Input.dispatchMouseEvent'(session: Session, { type, x, y, deltaX = 0, deltaY = 0, modifiers, pointerType }) {
    scrolled.deltaX += Math.round(deltaX);
    scrolled.deltaY += Math.round(deltaY);
    const at = { x: Math.round(x), y: Math.round(y), duration: 0 };
    const actions = {
      mouseMoved: { type: 'pointerMove', ...at },
      mousePressed: { type: 'pointerDown', button: 0 },
      mouseReleased: { type: 'pointerUp', button: 0 },
      mouseWheel: { type: 'scroll', ...at, ...scrolled },
    };
    const keys = Object.keys(MODIFIER_BITS).filter((key) => modifiers & MODIFIER_BITS[key] && !heldKeys.has(key));
    await sendKeys(session, 'keyDown', keys);
    await act(session, type === 'mouseWheel' ? 'wheel' : pointerType, actions[type]);
    await sendKeys(session, 'keyUp', keys);
  },

  'Page.captureScreenshot': async (session: Session) => ({ data: await session.get('screenshot') }),
};

/** What `../support/browser-commands.ts` is for Chromium. */
export const webkitCommands = {
  async devtools({ session }, method: string, parameters: object) {
    if (!(method in METHODS)) throw new Error(`WebKit's driver has nothing like ${method}.`);
    return METHODS[method](session, parameters);
  },

  async keyboard({ session }, action: 'down' | 'up' | 'press' | 'type', text: string) {
    for (const keys of action === 'type' ? [...text].map((letter) => [letter]) : [text.split(/\+(?=.)/)]) {
      if (action !== 'up') await sendKeys(session, 'keyDown', keys);
      if (action !== 'down') await sendKeys(session, 'keyUp', keys.reverse());
    }
    if (action === 'down') heldKeys.add(text);
    if (action === 'up') heldKeys.delete(text);
  },
};
