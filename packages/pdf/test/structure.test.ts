import { expect, test } from 'vitest';
import { annotation, extract, form, stream } from './build.js';

const tagged = {
  catalog: '/StructTreeRoot @root',
  pages: ['/StructParents 0/Annots[@link]/Contents @c/Resources<</XObject<</X @x>>>>', '/StructParents 1'],
  objects: {
    root: `<</K @body/ClassMap<</Used<<>>/SECRET<<>>>>/IDTree<</Names[(SECRET) @gone (id) @both]>>
      /ParentTree<</Nums[0[@both] 1[@both @gone] 2 @anchor 3[@figure]]>>>>`,
    body: '<</S/Document/P @root/K[@both @anchor @figure @blank @gone <</S/TD/T(SECRET)>>]>>',
    both: '<</S/P/Pg @p2/ID(id)/C/Used/Ref[@gone]/ActualText(SECRET)/K[0 <</Type/MCR/Pg @p1/MCID 0>>]>>',
    anchor: '<</S/Link/Alt(SECRET)/K<</Type/OBJR/Obj @link>>>>',
    figure: '<</S/Figure/Alt(kept)/K<</Type/MCR/Pg @p1/Stm @x/MCID 0>>>>',
    blank: '<</S/TD>>',
    gone: '<</S/P/Pg @p2/K 1/ID(SECRET)/C/SECRET>>',
    link: annotation('Link', '/Dest[@p2/Fit]/StructParent 2'),
    c: stream('/X Do'),
    x: form('', '/StructParents 3'),
  },
};

test('tags keep their content on kept pages only', async () => {
  const { secrets, catalog, list, show, at, keys } = await extract(tagged, [1]);
  const root = at(catalog, 'StructTreeRoot');
  expect(secrets).toEqual([]);
  expect(list(root, 'K 0 K').map((element) => show(element, 'S'))).toEqual(['/P', '/Figure', '/TD']);
  expect([list(root, 'K 0 K 0 K').length, show(root, 'K 0 K 1 Alt')]).toEqual([1, '(kept)']);
  expect([0, 2, 4].map((i) => show(root, `ParentTree Nums ${i}`))).toEqual(['0', '3', undefined]);
  expect(at(root, 'ParentTree Nums 1 0')).toBe(at(root, 'IDTree Names 1'));
  expect(keys(root, 'ClassMap')).toEqual(['Used']);
});

test('a repeat does not claim the tags of the first copy', async () => {
  const { pages, show, at, catalog } = await extract(tagged, [1, 2, 1]);
  expect(pages.map((page) => show(page, 'StructParents'))).toEqual(['0', '1', undefined]);
  expect(pages.map((page) => show(page, 'Annots 0 StructParent'))).toEqual(['2', undefined, undefined]);
  expect(at(catalog, 'StructTreeRoot K 0 K 1 K 0 Obj')).toBe(at(pages[0], 'Annots 0'));
});

test('layers that only dropped pages use are gone, and the others keep their state', async () => {
  const { secrets, catalog, list, show } = await extract(
    {
      catalog: `/OCProperties<</OCGs[@parent @used @gone]/D<</BaseState/ON/OFF[@used @gone]
        /Order[@parent[@used] [(SECRET) @gone]]/AS[<</Event/View/OCGs[@gone]>>]>>>>`,
      pages: ['/Contents @c/Resources<</Properties<</A @used/B @gone>>>>', ''],
      objects: {
        c: stream('/OC/A BDC EMC'),
        parent: '<</Type/OCG/Name(parent)>>',
        used: '<</Type/OCG/Name(used)>>',
        gone: '<</Type/OCG/Name(SECRET)>>',
      },
    },
    [1],
  );
  const names = (path: string) => list(catalog, `OCProperties ${path}`).map((layer) => show(layer, 'Name'));
  expect(secrets).toEqual([]);
  expect([names('OCGs'), names('D OFF'), names('D Order 1')]).toEqual([
    ['(parent)', '(used)'],
    ['(used)'],
    ['(used)'],
  ]);
  expect(show(catalog, 'OCProperties D BaseState')).toBe('/ON');
});
