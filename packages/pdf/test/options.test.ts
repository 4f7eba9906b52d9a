import { expect, test } from 'vitest';
import { numberedPdf } from '@pages/samples';
import { openPdf, type Pdf } from '../src/index.js';

const file = numberedPdf(2);

test.each<[RegExp, ErrorConstructor, (pdf: Pdf) => Promise<unknown>]>([
  [/no option "pasword"/, TypeError, () => openPdf(file, { pasword: 'pw' } as never)],
  [/options must be an object/, TypeError, () => openPdf(file, 'pw' as never)],
  [/password must be a string/, TypeError, () => openPdf(file, { password: 1 } as never)],
  [/no option "maxPages"/, TypeError, (pdf) => pdf.write([1], { maxPages: 1 } as never)],
  [/decrypt must be a boolean/, TypeError, (pdf) => pdf.write([1], { decrypt: 'false' } as never)],
  [/no option "toString"/, TypeError, (pdf) => pdf.write([1], { toString: 1 } as never)],
  [/no option "maxSize"/, TypeError, (pdf) => pdf.writeParts([1], { maxSize: 1 } as never).next()],
  [/maxBytes must be/, RangeError, (pdf) => pdf.writeParts([1], { maxBytes: 0 }).next()],
  [/must be numbers/, TypeError, (pdf) => pdf.write('1' as never)],
  [/must be numbers/, TypeError, (pdf) => pdf.write(1 as never)],
  [/no page 3/, RangeError, (pdf) => pdf.write([3])],
  [/at least one page/, RangeError, (pdf) => pdf.write([])],
])('a wrong call is invalid-argument: %s', async (message, kind, call) => {
  const failure = call(await openPdf(file));
  await expect(failure).rejects.toBeInstanceOf(kind);
  await expect(failure).rejects.toMatchObject({
    code: 'invalid-argument',
    message: expect.stringMatching(message) as string,
  });
});

test('bytes that were transferred away are a wrong call', async () => {
  const bytes = new Uint8Array(9);
  structuredClone(bytes, { transfer: [bytes.buffer] });
  for (const file of [bytes, bytes.buffer])
    await expect(openPdf(file)).rejects.toMatchObject({ name: 'TypeError', code: 'invalid-argument' });
});
