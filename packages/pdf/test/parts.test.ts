import { expect, test } from 'vitest';
import { annotation, extract } from './build.js';

/** Two letters: pages 1 and 2, and page 3. */
const job = {
  catalog: '/DPartRoot @root',
  pages: ['/DPart @a/Annots[@link]', '/DPart @a', '/DPart @b'],
  objects: {
    root: '<</Type/DPartRoot/DPartRootNode @top/RecordLevel 1>>',
    top: '<</Type/DPart/Parent @root/DParts[[@a][@b]]>>',
    a: '<</Parent @top/Start @p1/End @p2/DPM<</To(A)>>>>',
    b: '<</Parent @top/Start @p3/DPM<</To(B)>>>>',
    link: annotation('Link', '/A<</S/GoToDp/Dp @b>>'),
  },
};

test.each([
  [[1, 2, 3], '(A) 1-2, (B) 3'],
  [[3, 2, 1], '(B) 1, (A) 2-3'],
  [[2], '(A) 1'],
  [[1, 3, 3, 2], '(A) 1, (B) 2-3, (A) 4'],
])('the pages %j lie in the parts %s', async (numbers, expected) => {
  const { catalog, pages, at, list, show, text } = await extract(job, numbers);
  const top = at(catalog, 'DPartRoot DPartRootNode');
  const parts = list(top, 'DParts 0');
  const ends = (part: typeof top) =>
    [at(part, 'Start'), at(part, 'End')].flatMap((page) => (page ? pages.indexOf(page) + 1 : []));
  expect(parts.map((part) => `${show(part, 'DPM To')!} ${ends(part).join('-')}`).join(', ')).toBe(expected);
  expect(pages.map((page) => show(page, 'DPart DPM To'))).toEqual(
    numbers.map((n) => (n < 3 ? '(A)' : '(B)')),
  );
  for (const part of parts) expect(at(part, 'Parent')).toBe(top);
  expect(at(top, 'Parent')).toBe(at(catalog, 'DPartRoot'));
  expect(text.includes('(B)')).toBe(numbers.includes(3));
});

test('a link to a part lasts as long as the part', async () => {
  const kept = await extract(job, [1, 3]);
  expect(kept.show(kept.pages[0], 'Annots 0 A Dp DPM To')).toBe('(B)');
  const dropped = await extract(job, [1, 2]);
  expect(dropped.at(dropped.pages[0], 'Annots')).toBeUndefined();
});
