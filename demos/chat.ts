import { Border, ObservableList, ScrollViewer, StackPanel, Surface, TextBlock } from 'scenewright';
import { UIElement, VirtualStackPanel } from 'scenewright';
import type { Demo, Palette } from './gallery/demo.js';

const AUTHORS = ['You', 'Design', 'Support', 'Research'];
const SENTENCES = [
  'Morning!',
  'I moved the toolbar to the bottom, so it is in reach of a thumb.',
  'Looks good to me.',
  'Could we try a softer shadow on the cards?',
  'The export finished overnight, and every page came out at the right size.',
  'On it.',
  'I left a few notes on the second draft. Most are about spacing.',
  'Lunch at one?',
  'That is much easier to read in the dark theme.',
  'Shall we show it on Thursday?',
  'Yes, and I will bring the printed samples.',
];

interface Message {
  readonly author: number;
  readonly text: string;
}

function invent(author = Math.floor(Math.random() * AUTHORS.length)): Message {
  const first = Math.floor(Math.random() * SENTENCES.length);
  return { author, text: SENTENCES.slice(first, first + 1 + Math.random() ** 3 * 4).join(' ') };
}

/** One message. The list makes only as many as fit in view, and has them show other messages as it scrolls. */
class Bubble extends Border {
  readonly #author = new TextBlock({ fontSize: 12, fontWeight: 600 });
  readonly #text = new TextBlock();
  readonly #palette: Palette;

  constructor(palette: Palette) {
    super({ maxWidth: 440, padding: [8, 14, 9, 14], borderWidth: 1 });
    this.child = new StackPanel({ spacing: 2, children: [this.#author, this.#text] });
    this.#palette = palette;
  }

  show({ author, text }: Message): this {
    const { accent, surface, border, textColors } = this.#palette;
    const isMine = author === 0;
    this.#author.set({
      text: AUTHORS[author],
      foreground: textColors[author * 2 + 1],
      visibility: isMine ? 'collapsed' : 'visible',
    });
    this.#text.set({ text, foreground: isMine ? surface : this.#palette.text });
    this.alignX = isMine ? 'end' : 'start';
    this.margin = isMine ? [0, 0, 0, 48] : [0, 48, 0, 0];
    this.cornerRadius = isMine ? [16, 16, 4, 16] : [16, 16, 16, 4];
    this.background = isMine ? accent : surface;
    this.borderColor = isMine ? accent : border;
    return this;
  }
}

export default {
  title: 'Chat',
  hint: 'New messages are followed only while you are at the end. Scroll back, and what you are reading stays still.',
  group: 'Layout and text',
  order: 30,

  mount(host, { palette, toolbar }) {
    const history = (length: number): Message[] => Array.from({ length }, () => invent());
    const messages = new ObservableList(history(10_000));
    const list = new VirtualStackPanel({
      items: messages,
      itemTemplate: (message) => new Bubble(palette).show(message),
      recycle: (bubble, message) => bubble.show(message),
      spacing: 8,
      margin: 20,
      maxWidth: 720,
    });
    const viewer = new ScrollViewer({ stickToEnd: true, smoothWheel: true, focusable: true, child: list });

    const latest = new Border({
      child: new TextBlock({
        text: 'Latest messages ↓',
        foreground: palette.background,
        fontSize: 13,
        fontWeight: 600,
      }),
      background: palette.text,
      padding: [8, 16, 8, 16],
      cornerRadius: 20,
      margin: 16,
      alignX: 'center',
      alignY: 'end',
      cursor: 'pointer',
      visibility: 'hidden',
    });
    const showLatest = (): void => viewer.scrollTo({ y: Infinity }, { smooth: true });
    latest.on('click', showLatest);
    viewer.watch('scrollY', (offset) => {
      latest.visibility = viewer.extent.height - viewer.viewport.height - offset > 80 ? 'visible' : 'hidden';
    });

    const root = new UIElement({
      fontFamily: 'Inter Variable, sans-serif',
      fontSize: 15,
      children: [viewer, latest],
    });
    const surface = new Surface(host, { root, background: palette.background });

    let isLive = true;
    const timer = setInterval(() => isLive && messages.push(invent()), 2000);
    toolbar.button('Send', () => {
      messages.push(invent(0));
      showLatest();
    });
    toolbar.button('Load 100 older', () => messages.insert(0, ...history(100)));
    toolbar.checkbox('Live', isLive, (checked) => (isLive = checked));
    const showCount = toolbar.readout('Messages');
    const showAlive = toolbar.readout('Elements');
    surface.on('frame', () => {
      showCount(messages.length.toLocaleString('en'));
      showAlive(String(list.children.length));
    });

    return () => {
      clearInterval(timer);
      surface.destroy();
    };
  },
} satisfies Demo;
