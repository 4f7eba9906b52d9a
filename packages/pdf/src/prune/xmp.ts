// Edits the properties of an XMP packet, and leaves the rest of its text as it stands.
import { fromLatin1, toLatin1 } from '../latin1.js';
import { fromUtf16, toUtf8 } from '../read/text.js';

interface Property {
  readonly namespace: string;
  readonly name: string;
  /** Its text up to any element in it. */
  readonly value: string;
}

/** Gives the value that a property is to have, or undefined to remove it with all that it holds. */
export type Revision = (property: Property) => string | undefined;

/** A comment, or a section of raw text. */
const OPAQUE = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)/;

/** Captures the slash of a closing tag, the name and the attributes. */
const TAG = /<(\/?)([\w.:-]+)(?=[\s/>])([^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*)>/;

/** Any `<`, with the text up to the next one, so that nothing is passed over within an element that is removed. */
const MARKUP = new RegExp(`(?:${OPAQUE.source}|${TAG.source}|<)([^<]*)`, 'gs');

const ATTRIBUTE = /\s([\w.:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Gives `bytes` itself if nothing changes, and else UTF-8. */
export function reviseXmp(bytes: Uint8Array, revise: Revision): Uint8Array {
  const text = asUtf8(bytes);
  const revised = reviseText(text, revise);
  return revised === text ? bytes : fromLatin1(revised);
}

function reviseText(text: string, revise: Revision): string {
  /** By the attribute that declares them. Writers declare one just before they use it, so the latest counts. */
  const namespaces = new Map<string, string>();
  const revised = (qualified: string, value: string): string | undefined => {
    const colon = qualified.indexOf(':');
    const namespace = namespaces.get(colon < 0 ? 'xmlns' : `xmlns:${qualified.slice(0, colon)}`);
    return revise({ namespace: namespace ?? '', name: qualified.slice(colon + 1), value });
  };
  const reviseAttribute = (whole: string, name: string, double?: string, single?: string): string => {
    const value = (double ?? single)!;
    const next = name.startsWith('xmlns') ? value : revised(name, value);
    return next === undefined ? '' : whole.slice(0, -value.length - 1) + next + whole.at(-1)!;
  };
  /** How many elements are open within one that is being removed, itself included. */
  let removing = 0;
  return text.replace(
    MARKUP,
    (whole, slash: string | undefined, name: string, attributes: string, after: string) => {
      if (slash === undefined) return removing > 0 ? '' : whole;
      const opened = slash ? -1 : Number(!attributes.endsWith('/'));
      if (removing === 0) {
        if (slash) return whole;
        for (const [, key, double, single] of attributes.matchAll(ATTRIBUTE))
          if (key!.startsWith('xmlns')) namespaces.set(key!, (double ?? single)!);
        const value = revised(name, opened ? after : '');
        if (value !== undefined)
          return `<${name}${attributes.replace(ATTRIBUTE, reviseAttribute)}>${opened ? value : after}`;
      }
      removing += opened;
      return removing > 0 ? '' : after;
    },
  );
}

/** One byte in each character. XML starts with ASCII, perhaps after a byte-order mark, and that shows its encoding. */
function asUtf8(bytes: Uint8Array): string {
  const isWide = bytes.subarray(0, 4).includes(0);
  if (!isWide) return toLatin1(bytes);
  const isBigEndian = bytes[0] === 0 || bytes[0] === 0xfe;
  // UTF-32 reads as UTF-16 with a null beside each character.
  return toUtf8(fromUtf16(bytes, isBigEndian).replaceAll('\0', ''));
}
