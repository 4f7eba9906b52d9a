import { damaged } from '../errors.js';

const NONE = 1;
const TIFF = 2;

/** Undoes the prediction that a filter's parameters name. */
export function undoPredictor(
  data: Uint8Array,
  parameter: (key: string, fallback: number) => number,
): Uint8Array {
  const predictor = parameter('Predictor', NONE);
  if (predictor <= NONE) return data;
  const bits = parameter('BitsPerComponent', 8);
  const pixelBits = bits * parameter('Colors', 1);
  const pixel = Math.ceil(pixelBits / 8);
  const row = Math.ceil((pixelBits * parameter('Columns', 1)) / 8);
  if (pixel < 1 || row < 1 || (predictor === TIFF && bits !== 8))
    throw damaged('a predictor is not supported');
  return predictor === TIFF ? undoTiff(data, pixel, row) : undoPng(data, pixel, row);
}

function undoTiff(data: Uint8Array, pixel: number, row: number): Uint8Array {
  for (let i = 0; i < data.length; i++) if (i % row >= pixel) data[i]! += data[i - pixel]!;
  return data;
}

function undoPng(data: Uint8Array, pixel: number, row: number): Uint8Array {
  const plain = new Uint8Array(data.length - Math.ceil(data.length / (row + 1)));
  for (let from = 0, to = 0; from < data.length;) {
    const method = data[from++]!;
    for (let column = 0; column < row && from < data.length; column++, to++) {
      const left = column < pixel ? 0 : plain[to - pixel]!;
      const above = to < row ? 0 : plain[to - row]!;
      const corner = column < pixel || to < row ? 0 : plain[to - row - pixel]!;
      plain[to] = data[from++]! + predict(method, left, above, corner);
    }
  }
  return plain;
}

function predict(method: number, left: number, above: number, corner: number): number {
  if (method === 0) return 0;
  if (method === 1) return left;
  if (method === 2) return above;
  if (method === 3) return (left + above) >> 1;
  if (method !== 4) throw damaged('a predictor is not supported');
  const offLeft = Math.abs(above - corner);
  const offAbove = Math.abs(left - corner);
  const offCorner = Math.abs(left + above - 2 * corner);
  if (offLeft <= offAbove && offLeft <= offCorner) return left;
  return offAbove <= offCorner ? above : corner;
}
