import { expect, test, vi } from 'vitest';
import { Border, Button, Canvas, Command, Dialog, Popup, TextBlock, UIElement, ZoomViewer } from 'scenewright';
import { bound, darkTheme, fromContext, keyBinding, makeModal, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function setUp(ownerProps = {}, popupProps = {}) {
  const owner = new Button({ content: 'Open', x: 100, y: 100, width: 80, ...ownerProps });
  const root = new Canvas({ children: [owner] });
  const ui = createTestSurface({ root, width: 400, height: 300 });
  const popup = new Popup({ content: new UIElement({ width: 90, height: 50 }), ...popupProps });
  const log: string[] = [];
  popup.on('opened', () => log.push('opened'));
  popup.on('closed', () => log.push('closed'));
  return { owner, root, ui, popup, log };
}

test('it opens below its owner, in neither children nor adorners, and follows it', () => {
  const { owner, ui, popup } = setUp();
  popup.open(owner);
  ui.flush();
  expect(popup.bounds).toEqual({ x: 100, y: 134, width: 100, height: 60 });
  expect([owner.adorners.length, owner.children.length]).toEqual([0, 0]);
  owner.x = 120;
  ui.advance(100);
  expect(popup.bounds.x).toBe(120);
  expect(ui.isIdle).toBe(true);
});

test('it flips at the bottom and slides at the side', () => {
  const { owner, ui, popup } = setUp({ x: 310, y: 260 });
  popup.open(owner);
  ui.flush();
  expect([popup.actualSide, popup.bounds.x, popup.bounds.y]).toEqual(['top', 292, 196]);
});

test('it is neither zoomed nor clipped with its owner, and inherits from it', () => {
  const { owner, root, ui, popup } = setUp({ x: 0, y: 0 });
  const text = new TextBlock({ text: fromContext((name: string) => name), width: 90, height: 50 });
  owner.remove();
  const zoomed = { scaleX: 2, scaleY: 2, transformOrigin: { x: 0, y: 0 } };
  root.children.add(
    new Border({ child: owner, clipToBounds: true, ...zoomed, dataContext: 'Ada', resources: darkTheme }),
  );
  popup.set({ content: text }).open(owner);
  expect(popup.contains(ui.hitTest({ x: 50, y: 100 }))).toBe(true);
  expect(popup.toSurface({ x: 100, y: 60 })).toEqual({ x: 100, y: 124 });
  expect([text.text, popup.background]).toEqual(['Ada', darkTheme.get('surfaceRaised')]);
});

test('it follows the pointer, or stays at a point', () => {
  const { owner, ui, popup } = setUp({}, { placement: 'pointer', hitTestVisible: false });
  popup.open(owner);
  ui.pointerMove(20, 30).pointerMove(40, 50).flush();
  expect(popup.bounds).toMatchObject({ x: 40, y: 72 });
  popup.set({ placement: 'bottom', gap: 0, point: { x: 380, y: 290 } });
  ui.flush();
  expect(popup.bounds).toMatchObject({ x: 280, y: 230 });
});

test.each<[string, (scene: ReturnType<typeof setUp>) => unknown]>([
  ['a press on nothing', ({ ui }) => ui.click(5, 5)],
  ['Escape', ({ ui }) => ui.press('Escape')],
  ['the owner unloading', ({ owner }) => owner.remove()],
  ['the owner hiding', ({ owner, ui }) => ((owner.visibility = 'hidden'), ui.flush())],
  ['Tab leaving the surface', ({ ui }) => ui.press('Tab')],
  ['the surface being destroyed', ({ ui }) => ui.destroy()],
])('%s closes it once', (_, act) => {
  const scene = setUp();
  scene.owner.focus();
  scene.popup.open(scene.owner);
  act(scene);
  expect([scene.popup.isOpen, !scene.popup.parent, scene.log]).toEqual([false, true, ['opened', 'closed']]);
  if (!scene.ui.isDestroyed) expect(scene.ui.hitTest({ x: 110, y: 150 })).toBe(null);
});

test('a click in it reaches its handlers and not its owner, whose own click toggles it', () => {
  const { owner, ui, popup, log } = setUp();
  owner.on('click', () => popup.toggle(owner));
  popup.on('click', () => log.push('inside'));
  ui.click(110, 110).click(110, 150).click(110, 110);
  expect(log).toEqual(['opened', 'inside', 'closed']);
});

test('isOpen binds both ways', () => {
  const isOpen = signal(false);
  const { owner, ui, popup, log } = setUp({}, { isOpen: bound(isOpen, { twoWay: true }) });
  popup.owner = owner;
  isOpen.value = true;
  ui.click(5, 5);
  expect(isOpen.value).toBe(false);
  isOpen.value = true;
  expect(popup.contains(ui.hitTest({ x: 110, y: 150 }))).toBe(true);
  expect(log).toEqual(['opened', 'closed', 'opened']);
});

const question = () =>
  new Dialog({
    title: 'Discard changes?',
    content: 'They will be lost.',
    actions: [{ label: 'Cancel' }, { label: 'Discard', result: true, variant: 'primary' }],
  });

test('a dialog blocks what is beneath, traps the focus, gives it back and resolves', async () => {
  const { owner, root, ui } = setUp({ x: 0, y: 0, resources: darkTheme });
  const beneath = vi.fn();
  root.attach(keyBinding(['Mod+S', 'x'], beneath));
  owner.on('click', beneath);
  owner.focus();
  const dialog = question();
  const answer = dialog.show(owner);
  expect(dialog.background).toBe(darkTheme.get('surfaceRaised'));
  ui.click(10, 10).press('Mod+S').press('x');
  expect([beneath.mock.calls.length, owner.focus()]).toEqual([0, false]);

  const visited = [1, 2, 3, 4].map(() => (ui.press('Tab').focused as Button).content);
  expect(visited).toEqual(['Cancel', 'Discard', 'Cancel', 'Discard']);
  ui.press('Enter').advance(500);
  expect([await answer, owner.isFocused, ui.isIdle]).toEqual([true, true, true]);

  const again = dialog.show(owner);
  ui.press('Escape');
  expect(await again).toBeUndefined();
});

test('a dialog works while the command that awaits it has disabled its button', async () => {
  const { owner, root, ui } = setUp();
  root.children.add(new Button({ content: 'Neighbour' }));
  let answer;
  owner.command = new Command({ execute: async () => (answer = await question().show(owner)) });
  ui.click(110, 110);
  expect(owner.isEnabled).toBe(false);
  ui.press('Enter');
  await vi.waitFor(() => expect(owner.isEnabled).toBe(true));
  ui.flush();
  expect([answer, owner.isFocused]).toEqual([true, true]);
});

test('Tab goes from a button into its popup, and Escape comes back', () => {
  const inner = new Button();
  const { owner, root, ui, popup } = setUp({}, { content: inner });
  root.children.add(new Button());
  owner.focus();
  popup.open(owner);
  ui.press('Tab');
  expect(inner.isFocused).toBe(true);
  ui.press('Escape');
  expect([popup.isOpen, owner.isFocused]).toEqual([false, true]);
});

test('neither a finger nor the wheel moves a viewer beneath a dialog', () => {
  const root = new ZoomViewer({ child: new Canvas({ background: 'white' }) });
  const ui = createTestSurface({ root });
  void question().show(root);
  const [first, second] = [2, 3].map((pointerId) => ({ pointerType: 'touch', pointerId }) as const);
  ui.wheel(20, 20, { deltaY: 100 }).drag({ x: 20, y: 20 }, { x: 90, y: 90 }, first);
  ui.pointerDown(20, 20, first).pointerDown(60, 20, second).pointerMove(120, 20, second).pointerMove(200, 20, second);
  expect([root.zoom, root.panX, root.panY]).toEqual([1, 0, 0]);
});

test('a dialog over a dialog answers first, and hands the focus to the one beneath', () => {
  const { owner, ui } = setUp();
  const [lower, upper] = [question(), question()];
  void lower.show(owner);
  void upper.show(lower);
  ui.press('Escape');
  expect([upper.isOpen, lower.isOpen, lower.isFocusWithin]).toEqual([false, true, true]);
});

test('a popup of your own can be modal', () => {
  class Drawer extends Popup {
    protected override shown() {
      this.focus();
      return makeModal(this);
    }
  }
  const { owner, root, ui } = setUp();
  const heard = vi.fn();
  owner.on('click', heard);
  root.on('keydown', heard);
  const drawer = new Drawer({ content: new Button({ content: 'Inside' }), lightDismiss: false });
  expect(() => makeModal(drawer)).toThrow(/makeModal.*showing/);
  drawer.open(owner);
  ui.click(110, 110).press('A');
  expect(heard).not.toHaveBeenCalled();
  drawer.close();
  ui.click(110, 110);
  expect(heard).toHaveBeenCalledOnce();
});

test('a dialog is no longer described by text that it has stopped showing', () => {
  const dialog = new Dialog({ content: 'Are you sure?' });
  dialog.content = new UIElement();
  expect(dialog.aria.description).toBeUndefined();
  expect(new Dialog({ aria: { description: 'Mine' } }).aria.description).toBe('Mine');
});

test.each([
  [{ label: 'OK', variant: 'main' }, /action 0, whose variant/],
  [{ label: 'OK', command: () => {} }, /action 0, whose command/],
  [{ label: 'OK', value: true }, /action 0 has value/],
])('a bad action of a dialog is refused as it is given', (action, message) => {
  expect(() => new Dialog({ actions: [action as never] })).toThrow(message);
});

test('one that is opened in a panel, with no owner, says what it needs', () => {
  const { root, ui, popup, log } = setUp();
  ui.on('error', (error) => log.push((error as Error).message));
  root.children.add(popup);
  popup.isOpen = true;
  ui.flush();
  expect(log).toEqual(['Popup goes in no panel. Set its owner, or pass one to open().']);
});
