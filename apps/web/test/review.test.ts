import { openPdf } from '@pages/pdf';
import { expect, it } from 'vitest';
import { build, stream } from '../../../packages/pdf/test/build.js';
import { review } from '../src/pdf/review.js';

it('names a page that cannot be decoded, although it bars no download', async () => {
  const pages = ['', '/Contents @junk/Resources<</XObject<</A @own>>>>', '/Resources<<>>'];
  const objects = { junk: stream('junk', '/Filter/FlateDecode'), own: stream('', '/Subtype/Form') };
  const pdf = await openPdf(build({ pages, objects }));
  const { concerns, output } = await review(pdf, [2], {});
  expect(output?.warnings).toMatchObject([{ code: 'undecodable-stream', pages: [2] }]);
  expect(concerns).toEqual([{ text: expect.stringMatching(/page 2/i) as string }]);
  expect((await review(pdf, [3], {})).concerns).toEqual([]);
});
