import { expect, test } from 'vitest';
import { Canvas, Rectangle, type Stage } from '../../src/index.js';
import { createTestSurface } from '../../src/testing/index.js';

function setUp() {
  const box = new Rectangle({ width: 10, height: 10, fill: 'red' });
  return { box, ui: createTestSurface({ root: new Canvas({ children: [box] }) }) };
}

test('the phases of a frame come in order, whatever order they were hooked in', () => {
  const { box, ui } = setUp();
  const log: string[] = [];
  for (const phase of ['ended', 'painted', 'refreshed', 'arranged'] as const) {
    ui._onPhase(phase, () => void log.push(phase));
  }
  ui.on('frame', () => log.push('frame'));
  ui.afterLayout(() => log.push('afterLayout'));
  box.x = 5;
  ui.flush();
  expect(log).toEqual(['arranged', 'refreshed', 'afterLayout', 'frame', 'painted', 'ended']);
});

test('a hook that returns true gets another pass, and one that is removed gets none', () => {
  const { box, ui } = setUp();
  let passes = 0;
  const remove = ui._onPhase('arranged', () => ++passes < 3);
  box.x = 5;
  ui.flush();
  expect(passes).toBe(3);

  remove();
  box.x = 6;
  ui.flush();
  expect(passes).toBe(3);
});

test('a service is made once for each surface, and destroyed with it after the root has gone', () => {
  const rootsAtDestroy: unknown[] = [];
  class Probe {
    constructor(readonly stage: Stage) {}
    destroy(): void {
      rootsAtDestroy.push(this.stage.root);
    }
  }
  const [{ ui }, { ui: other }] = [setUp(), setUp()];
  expect(ui._service(Probe)).toBe(ui._service(Probe));
  expect(other._service(Probe).stage).toBe(other);

  ui.destroy();
  ui.destroy();
  expect(rootsAtDestroy).toEqual([null]);
});
