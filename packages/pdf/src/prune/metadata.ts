// XMP describes the input. What tells of its other pages goes, and so does a claim that the output does not meet.
import { attempt, unlessTooLarge } from '../errors.js';
import { copyDict, setEntries } from '../objects.js';
import { oncePerSource, type Source } from '../read/source.js';
import { type Dict, Stream, type Value } from '../values.js';
import type { Selection } from '../write/selection.js';
import { keepsAttachments } from './attachments.js';
import { type Revision, reviseXmp } from './xmp.js';

const PDF_A = 'http://www.aiim.org/pdfa/ns/id/';
const PDF_UA = 'http://www.aiim.org/pdfua/ns/id/';
const DECLARATIONS = 'http://pdfa.org/declarations/';

/** Factur-X, Order-X and each version of ZUGFeRD, whose claim is about an attached XML file. */
const INVOICE = /^urn:(?:factur-x|zugferd|ferd):/i;

/** Images, and the count, sizes, fonts and inks of all pages. */
const PAGE_NAMESPACES = ['http://ns.adobe.com/xap/1.0/g/img/', 'http://ns.adobe.com/xap/1.0/t/pg/'];

/** Pictures of pages, the files that were placed on any of them, the log of edits, and the text of an image's layers. */
const PAGE_PROPERTIES = new Set(
  'Thumbnails PageInfo pageCount Ingredients Pantry Manifest DocumentAncestors History TextLayers'.split(' '),
);

const withoutOtherPages: Revision = ({ namespace, name, value }) =>
  PAGE_NAMESPACES.includes(namespace) || PAGE_PROPERTIES.has(name) ? undefined : value;

/** PDF/A-4f is PDF/A-4 with at least one attachment. */
const withoutFileClaims: Revision = ({ namespace, name, value }) =>
  INVOICE.test(namespace) || (namespace === PDF_A && name === 'conformance' && value.trim() === 'F')
    ? undefined
    : value;

/** Removes PDF/UA and Well-Tagged PDF, and lowers PDF/A from level A to B. */
const withoutTagClaims: Revision = ({ namespace, name, value }) => {
  if (namespace === PDF_UA || (namespace === DECLARATIONS && value.includes('/wtpdf'))) return undefined;
  return namespace === PDF_A && name === 'conformance' ? value.replace('A', 'B') : value;
};

const revisedOf = oncePerSource(() => new Map<Revision, Map<Stream, Stream | undefined>>());

/** The XMP to write for the document, a page or an image where pages are dropped. None if it cannot be read. */
export function excerptMetadata(source: Source, metadata: Value | undefined): Stream | undefined {
  return revised(source, metadata, withoutOtherPages);
}

export function pruneMetadata(selection: Selection, catalog: Dict): void {
  const { source, isComplete } = selection;
  if (isComplete) return;
  const metadata = excerptMetadata(source, source.get(catalog, 'Metadata'));
  setEntries(catalog, {
    Metadata: keepsAttachments(selection) ? metadata : revised(source, metadata, withoutFileClaims),
  });
}

/** For an output that has untagged content. */
export function withdrawTagClaims({ source, output }: Selection, catalog: Dict): void {
  const metadata = source.get(catalog, 'Metadata');
  const modest = revised(source, metadata, withoutTagClaims);
  if (!modest || modest === metadata) return;
  setEntries(catalog, { Metadata: modest });
  output.warnings.add('accessibility-claim-removed');
}

/** The same stream if nothing in it changes. */
function revised(source: Source, metadata: Value | undefined, revision: Revision): Stream | undefined {
  if (!(metadata instanceof Stream)) return undefined;
  const known = revisedOf(source).get(revision) ?? new Map<Stream, Stream | undefined>();
  revisedOf(source).set(revision, known);
  if (!known.has(metadata)) {
    const before = unlessTooLarge(() => source.decode(metadata));
    const after = before && attempt(() => reviseXmp(before, revision));
    const dict = copyDict(metadata.dict, { Filter: undefined, DecodeParms: undefined, DL: undefined });
    known.set(metadata, after && (after === before ? metadata : new Stream(dict, after)));
  }
  return known.get(metadata);
}
