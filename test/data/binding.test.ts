import { describe, expect, test } from 'vitest';
import { Canvas, MessageBus, Rectangle, StackPanel, TextBlock, UIElement, bound, computed } from 'scenewright';
import { defineAttachedProperty, fromContext, signal, whileLoaded } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function show(...children) {
  const root = new Canvas({ children });
  const ui = createTestSurface({ root });
  const errors = [];
  ui.on('error', (error, source) => errors.push({ message: error.message, ...source }));
  return { root, ui, errors };
}

describe('a binding', () => {
  test('takes its value at once, listens only on a surface, and catches up on return', () => {
    let listeners = 0;
    const width = signal(10, { watched: () => listeners++, unwatched: () => listeners-- });
    const box = new Rectangle({ width });
    expect([box.width, listeners]).toEqual([10, 0]);

    const { root } = show(box);
    width.value = 20;
    expect([box.width, listeners]).toEqual([20, 1]);

    box.remove();
    width.value = 30;
    expect([box.width, listeners]).toEqual([20, 0]);
    root.children.add(box);
    expect(box.width).toBe(30);
  });

  test('survives an assignment, which lasts until the source next changes', () => {
    const x = signal(1);
    const box = new Rectangle({ x });
    show(box);
    box.x = 5;
    expect([box.x, x.value]).toEqual([5, 1]);
    x.value = 2;
    expect(box.x).toBe(2);
  });

  test('ends with its undo, with clearValue, and with another binding', () => {
    const [a, b] = [signal(1), signal(2)];
    const box = new Rectangle();
    show(box);
    const undoFirst = box.bind('x', a);
    const undo = box.bind('x', b);
    undoFirst();
    a.value = 10;
    b.value = 3;
    expect(box.x).toBe(3);
    undo();
    b.value = 4;
    expect(box.x).toBe(3);

    box.bind('x', a);
    box.clearValue('x');
    a.value = 11;
    expect(box.x).toBe(0);
  });

  test('goes both ways between elements, attached properties included', () => {
    const angle = defineAttachedProperty('angle', { default: 0 });
    const [dial, hand] = [new Rectangle(), new Rectangle()];
    show(dial, hand);
    hand.bind('rotation', dial.signal(angle), { twoWay: true });
    dial.setValue(angle, 30);
    expect(hand.rotation).toBe(30);
    hand.rotation = 45;
    expect(dial.getValue(angle)).toBe(45);
  });

  test('shows what the source made of an edit', () => {
    const name = signal('ADA');
    name.subscribe((value) => (name.value = value.toUpperCase()));
    const label = new TextBlock({ text: bound(name, { twoWay: true }) });
    show(label);
    label.text = 'ada';
    expect(label.text).toBe('ADA');
  });

  test('does not rewrite text as it is typed', () => {
    const size = signal(2);
    const label = new TextBlock({ text: bound(size, { twoWay: true, convert: String, convertBack: Number }) });
    show(label);
    label.text = '1.';
    expect([label.text, size.value]).toEqual(['1.', 1]);
    size.value = 7;
    expect(label.text).toBe('7');
  });

  test('on blur waits for the focus to leave', () => {
    const name = signal('');
    const field = new TextBlock({ focusable: true, text: bound(name, { twoWay: true, updateOn: 'blur' }) });
    const other = new Rectangle({ focusable: true });
    show(field, other);
    field.focus();
    field.text = 'Ada';
    expect(name.value).toBe('');
    other.focus();
    expect(name.value).toBe('Ada');
  });

  test('is copied by clone', () => {
    const x = signal(1);
    const copy = new Rectangle({ x }).clone();
    show(copy);
    x.value = 2;
    expect(copy.x).toBe(2);
  });

  test('redraws only its own element', () => {
    const drawn = [];
    class Cell extends Rectangle {
      draw(ctx) {
        drawn.push(this);
        super.draw(ctx);
      }
    }
    const fills = [0, 1, 2].map(() => signal('red'));
    const cells = fills.map((fill, i) => new Cell({ x: i * 50, width: 20, height: 20, fill }));
    const { ui } = show(...cells);
    ui.flush();
    const { measured } = ui.stats;
    drawn.length = 0;
    fills[1].value = 'blue';
    ui.flush();
    expect(drawn).toEqual([cells[1]]);
    expect(ui.stats.measured).toBe(measured);
  });

  test('reports a throwing converter or a bad value, and recovers', () => {
    const source = signal(1);
    const box = new Rectangle();
    const convert = (value) => {
      if (value === 2) throw new Error('two');
      return value;
    };
    box.bind('width', source, { convert });
    const { errors } = show(box);
    source.value = 2;
    source.value = -1;
    expect(box.width).toBe(1);
    expect(errors).toMatchObject([
      { message: 'two', element: box, property: 'width' },
      { message: expect.stringContaining('-1'), property: 'width' },
    ]);
    source.value = 3;
    expect(box.width).toBe(3);
  });

  test('refuses bad input and changes nothing', () => {
    const box = new Rectangle({ x: 3 });
    expect(() => box.set({ x: 9, width: signal(-1) })).toThrow(/width.*-1/);
    expect(() => box.bind('x', 5)).toThrow(/must be a signal/);
    expect(() => box.bind('x', signal(1), { twoway: true })).toThrow(/twoWay/);
    expect(() => box.bind('isPointerOver', signal(true))).toThrow(/read-only/);
    expect(() => (box.signal('isPointerOver').value = true)).toThrow(/read-only/);
    expect(box.x).toBe(3);
  });
});

test("a property's signal follows the pointer", () => {
  const box = new Rectangle({ width: 20, height: 20, fill: 'red' });
  box.bind(
    'opacity',
    computed(() => (box.signal('isPointerOver').value ? 0.5 : 1)),
  );
  show(box).ui.pointerMove(5, 5);
  expect(box.opacity).toBe(0.5);
});

describe('the data context', () => {
  const person = (name, city) => ({ name: signal(name), address: { city } });

  test('is inherited, and edits go to the present one', () => {
    const [ada, bob] = [person('Ada'), person('Bob')];
    const label = new TextBlock({
      text: bound(
        fromContext((p) => p.name),
        { twoWay: true },
      ),
    });
    const { root } = show(new StackPanel({ children: [label] }));
    root.dataContext = ada;
    expect(label.text).toBe('Ada');
    root.dataContext = bob;
    label.text = 'Rob';
    ada.name.value = 'Augusta';
    expect([label.text, bob.name.value]).toEqual(['Rob', 'Rob']);
    root.dataContext = null;
    expect([label.text, bob.name.value]).toEqual(['', 'Rob']);
  });

  test('can be narrowed, follows a move, and can be kept through one', () => {
    const label = new TextBlock({ dataContext: fromContext((p) => p.address), text: fromContext((a) => a.city) });
    const [left, right] = ['Oslo', 'Rome'].map((city) => new Canvas({ dataContext: person('', city) }));
    left.children.add(label);
    expect(label.text).toBe('Oslo');
    show(left, right);
    label.reparent(right);
    expect(label.text).toBe('Rome');

    const context = label.dataContext;
    label.clearValue('dataContext');
    label.dataContext = context;
    label.reparent(left);
    expect(label.text).toBe('Rome');
  });
});

test('a message bus delivers until told to stop', () => {
  const bus = new MessageBus();
  const heard = [];
  const view = new UIElement({ behaviors: [whileLoaded(() => bus.on('saved', (name) => heard.push(name)))] });
  bus.send('saved', 'a');
  show(view);
  bus.send('saved', 'b');
  view.remove();
  expect(bus.send('saved', 'c')).toBe(false);
  expect(heard).toEqual(['b']);
});

test('whileLoaded undoes a subscription that itself takes the element off its surface', () => {
  const calls = [];
  const view = new UIElement();
  view.attach(
    whileLoaded(() => {
      calls.push('subscribed');
      view.remove();
      return () => calls.push('undone');
    }),
  );
  createTestSurface({ root: new UIElement({ child: view }) });
  expect(calls).toEqual(['subscribed', 'undone']);
});
