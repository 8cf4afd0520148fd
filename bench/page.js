// Runs in the browser. The build points these two names at one scenario and one library's adapter for it.
import * as library from 'bench:library';
import scenario from 'bench:scenario';
import { Meter } from './meter.js';

window.runScenario = async ({ count, budget, wanted, coldOnly }) => {
  const meter = new Meter(budget, wanted);
  const warm = await scenario.start({ library, host: document.getElementById('host'), count, meter });
  const cold = Object.keys(meter.cells);
  if (!coldOnly) await warm?.();
  return { cells: meter.cells, cold };
};
