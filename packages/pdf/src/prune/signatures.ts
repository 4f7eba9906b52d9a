import { setEntries } from '../objects.js';
import type { Source } from '../read/source.js';
import type { Dict, Value } from '../values.js';
import type { Selection } from '../write/selection.js';

/**
 * A signature covers the exact bytes of the source, on whichever page it shows. Left in a rewritten file, it
 * would be reported as tampering, so its field is left unsigned.
 */
export function voidSignatures({ source, output }: Selection, copies: readonly Dict[]): void {
  output.warnings.add('signature-voided');
  for (const copy of copies) if (isSigned(source, copy)) setEntries(copy, { V: undefined });
}

export function isSigned(source: Source, field: Value): boolean {
  const value = source.dict(field, 'V');
  return value !== undefined && (source.name(field, 'FT') === 'Sig' || !!source.get(value, 'ByteRange'));
}
