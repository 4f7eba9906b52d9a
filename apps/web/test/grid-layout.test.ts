import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cellsDragged, layOut, zoomed } from '../src/pages/grid-layout.js';

it.each([
  [180, 15, 1],
  [180, 60, 1],
  [-40, 245, 2],
  [180, 100, 3],
  [20, 20, 0],
])('takes a drag of %i and %i pixels from a grip for %i cells', (right, down, cells) => {
  const layout = layOut(8, { width: 360, height: 600 }, { size: 160, shape: 1.3 });
  const grip = { x: layout.cellWidth * (right < 0 ? 1 : 0) + 28, y: layout.rowHeight - 13 };
  expect(cellsDragged(grip, { x: grip.x + right, y: grip.y + down }, layout)).toBe(cells);
});

it('zooms in on a page of any shape, in any window', () => {
  const side = fc.integer({ min: 200, max: 4000 });
  fc.assert(
    fc.property(side, side, fc.double({ min: 0.05, max: 20, noNaN: true }), (width, height, shape) => {
      const sheet = zoomed({ width, height }, shape);
      expect(Math.max(sheet.width / width, sheet.height / height)).toBeGreaterThan(1.49);
    }),
  );
});
