// A document's XMP may claim a standard under which all of its content is tagged.
import { fromLatin1, toLatin1 } from '../latin1.js';
import { copyDict, setEntries } from '../objects.js';
import { oncePerSource } from '../read/source.js';
import { type Dict, Stream } from '../values.js';
import type { Selection } from '../write/selection.js';

const PDF_UA = 'http://www.aiim.org/pdfua/ns/id/';
const PDF_A = 'http://www.aiim.org/pdfa/ns/id/';
const DECLARATIONS = 'http://pdfa.org/declarations/';

/** The metadata without such claims, or undefined if it has none. */
const modestMetadataOf = oncePerSource((source): Stream | undefined => {
  const metadata = source.get(source.catalog, 'Metadata');
  if (!(metadata instanceof Stream)) return undefined;
  const bytes = source.decode(metadata);
  const modest = bytes && inAnyEncoding(bytes, withoutClaims);
  return (
    modest &&
    new Stream(copyDict(metadata.dict, { Filter: undefined, DecodeParms: undefined, DL: undefined }), modest)
  );
});

/** For an output that has untagged content. */
export function withdrawClaims({ source, output }: Selection, catalog: Dict): void {
  const metadata = modestMetadataOf(source);
  if (!metadata) return;
  setEntries(catalog, { Metadata: metadata });
  output.warnings.add('accessibility-claim-removed');
}

/** Blanks PDF/UA and Well-Tagged PDF, and lowers PDF/A from level A to B. The length stays the same. */
function withoutClaims(xmp: string): string {
  const prefixes = (namespace: string): Set<string | undefined> =>
    new Set(
      [...xmp.matchAll(/xmlns:([\w.-]+)\s*=\s*["']([^"'<>]*)/g)]
        .filter(([, , name]) => name === namespace)
        .map(([, prefix]) => prefix),
    );
  const [ua, archival, declared] = [prefixes(PDF_UA), prefixes(PDF_A), prefixes(DECLARATIONS)];
  const revise = (property: string, prefix: string, name: string, value: string): string => {
    const isTagClaim = ua.has(prefix) || (declared.has(prefix) && value.includes('/wtpdf'));
    if (isTagClaim) return ' '.repeat(property.length);
    return archival.has(prefix) && name === 'conformance'
      ? property.replace(/(?<=[>"']\s*)A(?=\s*[<"'])/, 'B')
      : property;
  };
  // A property is written as an element or as an attribute.
  return xmp
    .replace(/<([\w.-]+):(\w+)(?:\s[^<>]*)?>([^<]*)<\/\1:\2\s*>/g, revise)
    .replace(/(?<=\s)([\w.-]+):(\w+)\s*=\s*("[^"<]*"|'[^'<]*')/g, revise);
}

/** Runs an edit that keeps the length and touches only ASCII on UTF-8, UTF-16 or UTF-32. Undefined if it changes nothing. */
function inAnyEncoding(bytes: Uint8Array, edit: (text: string) => string): Uint8Array | undefined {
  // XML has no null character, so in the wide encodings the other bytes are the markup.
  const text = toLatin1(bytes.filter((byte) => byte !== 0));
  const edited = edit(text);
  if (edited === text) return undefined;
  const changed = fromLatin1(edited);
  let next = 0;
  return bytes.map((byte) => (byte === 0 ? 0 : changed[next++]!));
}
