import { batch, signal } from '@preact/signals-core';
import type { Awareness } from 'y-protocols/awareness';
import type { UIElement } from '../../../layout/ui-element.js';
import { validate } from '../../../scene/properties/checks.js';
import type { Property } from '../../../scene/properties/property.js';
import type { Designer } from '../../designer/designer.js';
import type { SceneBinding } from '../scene-binding.js';
import { DesignerPresence } from './designer-presence.js';
import { OpenEdits } from './open-edits.js';
import { FIELD, MAX_PATH_LENGTH, readPeerState, type LiveValues, type PeerState } from './peer-state.js';
import type { Peer, Presence } from './presence.js';
import { Previews } from './previews.js';

/** How long an update waits for a frame that does not come, as in a hidden tab, in milliseconds. */
const LONGEST_WAIT = 250;
/** Those who come after so many others are not shown. */
const MAX_PEERS = 100;

/** Tells an awareness what this person is doing, and shows what it says of the others. Both happen once a frame. */
export class PresenceSession implements Presence {
  readonly #binding: SceneBinding;
  readonly #awareness: Awareness;
  readonly #designer: DesignerPresence | undefined;
  readonly #edits: OpenEdits;
  readonly #previews = new Previews();
  readonly #peers = signal<readonly Peer[]>([]);
  readonly #following = signal<number | null>(null);
  /** An awareness replaces a state and never changes it, so each is checked once. */
  readonly #checked = new WeakMap<object, PeerState | null>();
  #states = new Map<number, PeerState>();
  #cancelUpdate: (() => void) | undefined;
  #isStopped = false;

  constructor(binding: SceneBinding, awareness: Awareness, designer: Designer | undefined) {
    this.#binding = binding;
    this.#awareness = awareness;
    this.#edits = new OpenEdits(binding.mirror);
    const listener = { onChange: this.#requestUpdate, onNavigate: () => void (this.#following.value = null) };
    this.#designer = designer && new DesignerPresence(designer, binding.mirror, listener);
    awareness.on('change', this.#requestUpdate);
    awareness.doc.on('afterTransaction', this.#onDocumentChange);
    this.#update();
  }

  get peers(): readonly Peer[] {
    return this.#peers.value;
  }

  get following(): number | null {
    return this.#following.value;
  }

  follow(id: number | null): void {
    validate('follow', 'the peer', id, () => {
      if (id === null) return undefined;
      if (!this.#designer) return 'must be null, since only a Designer has a view to move';
      return this.#states.has(id) ? undefined : 'must be the id of one of the peers, or null';
    });
    this.#following.value = id;
    this.#requestUpdate();
  }

  /** Notes a local edit that is about to be made. */
  noteEdit(element: UIElement, property?: Property): void {
    this.#edits.note(element, property);
    this.#designer?.forgetBounds();
    this.#requestUpdate();
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancelUpdate?.();
    this.#awareness.off('change', this.#requestUpdate);
    this.#awareness.doc.off('afterTransaction', this.#onDocumentChange);
    this.#awareness.setLocalStateField(FIELD, null);
    this.#designer?.stop();
    this.#previews.show([]);
    this.#setStates(new Map());
  }

  /** A state may name an element before the document has it. */
  readonly #onDocumentChange = (): void => {
    this.#designer?.forgetBounds();
    this.#requestUpdate();
  };

  readonly #requestUpdate = (): void => {
    if (this.#cancelUpdate || this.#isStopped) return;
    const run = (): void => {
      cancel();
      try {
        this.#update();
      } catch (error) {
        this.#binding.root.reportError(error);
      }
      this.#cancelUpdate = undefined;
      // Nothing announces a step that is rolled back, so its end is watched for.
      if (!this.#edits.isEmpty) this.#requestUpdate();
    };
    const stopTicking = this.#binding.root.surface?.everyFrame(run);
    const timer = setTimeout(run, LONGEST_WAIT);
    const cancel = (): void => {
      stopTicking?.();
      clearTimeout(timer);
    };
    this.#cancelUpdate = cancel;
  };

  #update(): void {
    if (!this.#binding.isEditing) this.#edits.clear();
    this.#setStates(this.#readStates());
    // An effect that reads the peers may have ended the sharing.
    if (this.#isStopped) return;
    this.#previews.show(this.#remoteEdits());
    const id = this.#following.peek();
    const followed = id === null ? undefined : this.#states.get(id);
    if (followed?.view && !this.#leadsHere(followed)) this.#designer?.showView(followed.view);
    this.#designer?.layer.show(this.#states, followed);
    this.#publish();
  }

  #readStates(): Map<number, PeerState> {
    const states = new Map<number, PeerState>();
    for (const [client, given] of this.#awareness.getStates()) {
      if (client === this.#awareness.clientID || typeof given !== 'object') continue;
      if (!this.#checked.has(given)) this.#checked.set(given, readPeerState(client, given));
      const state = this.#checked.get(given);
      if (state && states.set(client, state).size === MAX_PEERS) break;
    }
    return states;
  }

  #setStates(states: Map<number, PeerState>): void {
    this.#states = states;
    const peers = [...states].map(([id, { name, color }]) => Object.freeze({ id, name, color }));
    const followed = this.#following.peek();
    batch(() => {
      if (JSON.stringify(peers) !== JSON.stringify(this.#peers.peek())) this.#peers.value = Object.freeze(peers);
      if (followed !== null && !states.has(followed)) this.#following.value = null;
    });
  }

  /** What this person is dragging stays under their own pointer. */
  *#remoteEdits(): Iterable<[UIElement, LiveValues]> {
    for (const { edits } of this.#states.values()) {
      for (const [id, values] of edits) {
        const element = this.#binding.mirror.get(id)?.element;
        if (element && !this.#edits.has(element)) yield [element, values];
      }
    }
  }

  /** Whether a peer follows this person, perhaps through others. Views of different shapes would then zoom out for ever. */
  #leadsHere(peer: PeerState): boolean {
    const chain = new Set([peer]);
    for (const { follows } of chain) {
      if (follows === this.#awareness.clientID) return true;
      const next = follows === null ? undefined : this.#states.get(follows);
      if (next) chain.add(next);
    }
    return false;
  }

  #publish(): void {
    const state = this.#designer?.describe() ?? {};
    const { edits, outline } = this.#edits.describe();
    const outlines = (state.outline ?? '') + outline;
    if (edits.length > 0) state.edits = Object.fromEntries(edits);
    if (outlines && outlines.length <= MAX_PATH_LENGTH) state.outline = outlines;
    state.follows = this.#following.peek() ?? undefined;
    if (JSON.stringify(state) === JSON.stringify(this.#awareness.getLocalState()?.[FIELD])) return;
    this.#awareness.setLocalStateField(FIELD, state);
  }
}
