// Makes small documents from PDF syntax, and reads output back with pdf-lib, which shares no code with ours.
import { readFileSync } from 'node:fs';
import { PDFArray, PDFDict, PDFDocument, PDFName, type PDFObject } from 'pdf-lib';
import { type ContentOptions, openPdf } from '../src/index.js';
import { assemble, stream } from '../../samples/src/assemble.js';

export { stream };

export const fixture = (name: string) => readFileSync(new URL(`files/${name}`, import.meta.url));
export const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');
export const bytesOf = (text: string) => Buffer.from(text, 'latin1');

export interface Parts {
  catalog?: string;
  /** Entries of the root of the page tree. */
  tree?: string;
  /** Entries of each page. They are called @p1, @p2 and so on. */
  pages: string[];
  /** Further objects. `@name` anywhere is a reference to one. */
  objects?: Record<string, string>;
}

export function build({ catalog = '', tree = '', pages, objects = {} }: Parts) {
  const kids = pages.map((_, i) => `@p${i + 1}`).join(' ');
  const all = Object.entries({
    catalog: `<</Type/Catalog/Pages @tree ${catalog}>>`,
    tree: `<</Type/Pages/Count ${pages.length}/Kids[${kids}]/MediaBox[0 0 200 200]${tree}>>`,
    ...Object.fromEntries(pages.map((page, i) => [`p${i + 1}`, `<</Type/Page/Parent @tree ${page}>>`])),
    ...objects,
  });
  const numbers = new Map(all.map(([name], i) => [name, i + 1]));
  const link = (text: string) =>
    text.replace(/@(\w+)/g, (_, name: string) => {
      if (!numbers.has(name)) throw new Error(`No object is called ${name}`);
      return `${numbers.get(name)!} 0 R`;
    });
  return assemble(all.map(([, text]) => text.replace(/^.*?(?=\nstream\n|$)/s, link)));
}

export const form = (content: string, entries = '') =>
  stream(content, `/Subtype/Form/BBox[0 0 9 9]${entries}`);
export const annotation = (subtype: string, entries: string) =>
  `<</Subtype/${subtype}/Rect[0 0 9 9]${entries}>>`;

/** Writes the pages, and gives ways to look at the result. It is decrypted, since pdf-lib reads nothing else. */
export async function extract(
  input: Parts | Uint8Array,
  pages: number[],
  password?: string,
  options: ContentOptions = {},
) {
  const pdf = await openPdf(input instanceof Uint8Array ? input : build(input), { password });
  const { bytes, warnings } = await pdf.write(pages, { decrypt: true, ...options });
  const document = await PDFDocument.load(bytes, { updateMetadata: false, throwOnInvalidObject: true });
  const { context, catalog } = document;
  /** Follows keys and indices, such as `Annots 0 Dest`. */
  const at = (from: PDFObject | undefined, path: string) =>
    path.split(' ').reduce((object: PDFObject | undefined, step) => {
      if (object instanceof PDFArray) return object.lookup(Number(step));
      const dict = object && 'getContents' in object && 'dict' in object ? object.dict : object;
      return dict instanceof PDFDict ? dict.lookup(PDFName.of(step)) : undefined;
    }, context.lookup(from));
  const list = (from: PDFObject | undefined, path: string) => {
    const array = at(from, path);
    return array instanceof PDFArray ? array.asArray().map((item) => context.lookup(item)) : [];
  };
  const keys = (from: PDFObject | undefined, path: string) => {
    const dict = at(from, path);
    return dict instanceof PDFDict ? dict.keys().map((key) => key.decodeText()) : [];
  };
  const text = latin1(bytes);
  return {
    bytes,
    text,
    document,
    catalog,
    pages: document.getPages().map((page): PDFObject => page.node),
    warnings: warnings.map(({ code }) => code),
    secrets: text.match(/SECRET\w*/g) ?? [],
    at,
    list,
    keys,
    show: (from: PDFObject | undefined, path: string) => at(from, path)?.toString(),
  };
}

export const DAMAGE_ALLOWED = { allowDamaged: true };

/** A long book in which every page has a label range, a link, an outline entry, a field, a layer and a tag. */
export function richBook(count: number) {
  const numbers = Array.from({ length: count }, (_, i) => i + 1);
  const each = (make: (n: number) => string) => numbers.map(make).join(' ');
  const layers = each((n) => `@layer${n}`);
  const objects: Record<string, string> = {
    font: '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
    shared: `<</Font<</F @font>>/XObject<<${each((n) => `/X${n} @x${n}`)}>>>>`,
    outline: `<</First @item1/Last @item${count}/Count ${count}>>`,
    root: `<</Type/StructTreeRoot/K @body/ParentTree<</Nums[${each((n) => `${n}[@tag${n}]`)}]>>>>`,
    body: `<</S/Document/P @root/K[${each((n) => `@tag${n}`)}]>>`,
  };
  for (const n of numbers) {
    const neighbours = (n > 1 ? `/Prev @item${n - 1}` : '') + (n < count ? `/Next @item${n + 1}` : '');
    objects[`c${n}`] = stream(`/P<</MCID 0>>BDC /X${n} Do EMC`);
    objects[`x${n}`] = form(`BT /F 4 Tf (own${n}_) Tj ET`, `/Resources @shared/OC @layer${n}`);
    objects[`layer${n}`] = `<</Type/OCG/Name(own${n}_)>>`;
    objects[`item${n}`] = `<</Title(own${n}_)/Parent @outline/Dest[@p${n}/Fit]${neighbours}>>`;
    objects[`tag${n}`] = `<</S/P/P @body/Pg @p${n}/K 0/Alt(own${n}_)>>`;
    objects[`link${n}`] = annotation('Link', `/Dest(own${(n % count) + 1}_)`);
    objects[`field${n}`] = annotation('Widget', `/FT/Tx/T(own${n}_)/P @p${n}`);
  }
  return build({
    catalog: `/Outlines @outline/StructTreeRoot @root/AcroForm<</Fields[${each((n) => `@field${n}`)}]/DR @shared>>
      /Names<</Dests<</Names[${each((n) => `(own${n}_)[@p${n}/Fit]`)}]>>>>
      /PageLabels<</Nums[${each((n) => `${n - 1}<</P(own${n}_)>>`)}]>>
      /OCProperties<</OCGs[${layers}]/D<</Order[${layers}]>>>>`,
    tree: '/Resources @shared',
    pages: numbers.map((n) => `/Contents @c${n}/StructParents ${n}/Annots[@link${n} @field${n}]`),
    objects,
  });
}

/** One radio button on each page. Their states are their places, unless others are given. */
export function radioGroup(
  options: string[],
  chosen: number,
  states = options.map((_, i) => String(i)),
): Parts {
  const value = states[chosen]!;
  const kids = states.map((_, i) => `@b${i}`);
  const objects: Record<string, string> = {
    group: `<</FT/Btn/Ff 49152/T(size)/V/${value}/DV/${value}/Kids[${kids.join(' ')}]/Opt[(${options.join(')(')})]>>`,
    on: form('0 0 9 9 re f'),
    off: form(''),
  };
  states.forEach((state, i) => {
    const looks = `<</${state} @on/Off @off>>`;
    objects[`b${i}`] = annotation(
      'Widget',
      `/Parent @group/AS/${state === value ? state : 'Off'}/AP<</N${looks}/D${looks}>>`,
    );
  });
  return { catalog: '/AcroForm<</Fields[@group]>>', pages: kids.map((kid) => `/Annots[${kid}]`), objects };
}

/** Pages whose content has these lengths. All of them draw with one font of `sharedBytes`. */
export function weighing(lengths: number[], sharedBytes = 0) {
  const contents = lengths.map((length, i) => [`c${i}`, stream('/F 9 Tf'.padEnd(length))] as const);
  return build({
    tree: '/Resources<</Font<</F<</FontFile @font>>>>>>',
    pages: contents.map(([name]) => `/Contents @${name}`),
    objects: { ...Object.fromEntries(contents), font: stream(' '.repeat(sharedBytes)) },
  });
}
