import type { Toolbar } from './demo.js';
import { create } from './dom.js';

/** The builders that add a demo's controls to `bar`. */
export function createToolbar(bar: HTMLElement): Toolbar {
  function addField(...parts: (Node | string)[]): void {
    bar.append(create('label', {}, ...parts));
  }

  return {
    button(label, onClick) {
      bar.append(create('button', { onclick: () => onClick() }, label));
    },

    slider(label, { min, max, value, step = 1 }, onChange) {
      const input = create('input', { type: 'range', min: `${min}`, max: `${max}`, step: `${step}` });
      input.valueAsNumber = value;
      const shown = create('span', { className: 'value', ariaHidden: 'true' }, input.value);
      // Room for the longest value, so that the slider does not shift under the pointer.
      const decimals = `${step}`.split('.')[1]?.length ?? 0;
      shown.style.minWidth = `${Math.max(min.toFixed(decimals).length, max.toFixed(decimals).length)}ch`;
      input.addEventListener('input', () => {
        shown.textContent = input.value;
        onChange(input.valueAsNumber);
      });
      addField(label, input, shown);
    },

    select(label, options, onChange, value = options[0]) {
      const select = create('select', {}, ...options.map((option) => new Option(option.toLocaleString('en'))));
      select.selectedIndex = options.indexOf(value);
      select.addEventListener('change', () => onChange(options[select.selectedIndex]));
      addField(label, select);
    },

    checkbox(label, checked, onChange) {
      const input = create('input', { type: 'checkbox', checked });
      input.addEventListener('change', () => onChange(input.checked));
      addField(input, label);
      return input;
    },

    readout(label, text = '–') {
      const shown = create('span', { className: 'value' });
      bar.append(create('span', { className: 'readout' }, label, shown));
      let longest = 0;

      function show(next: string): void {
        shown.textContent = next;
        // It never narrows again: a bar that rewrapped would resize the stage while it is in use.
        longest = Math.max(longest, next.length);
        shown.style.minWidth = `min(${longest}ch, 60vw)`;
      }
      show(text);
      return show;
    },
  };
}
