// Files that are embedded in the document as a whole, or in a comment on a page. Nothing tells which pages one of the
// first kind is about, so it stays only with all of them.
import { attachmentsLocked, unlessTooLarge } from '../errors.js';
import { setEntries } from '../objects.js';
import { LockedStream } from '../read/decryption.js';
import { readNameTree } from '../read/key-trees.js';
import { oncePerSource, type Source } from '../read/source.js';
import { decodeText } from '../read/text.js';
import type { Attachment } from '../types.js';
import { type ByteString, type Dict, List, Stream, type Value } from '../values.js';
import type { Selection } from '../write/selection.js';

/** The document's files by their data, so that one which is listed twice counts once. */
const filesOf = oncePerSource((source) => {
  const named = readNameTree(source, source.dict(source.dict(source.catalog, 'Names'), 'EmbeddedFiles'));
  const associated = [source.catalog, source.dict(source.catalog, 'StructTreeRoot')]
    .flatMap((holder) => source.list(holder, 'AF'))
    .map((value) => ({ key: undefined, value }));
  const files = new Map<Stream, { file: Value; key: ByteString | undefined }>();
  for (const { key, value: file } of [...named, ...associated]) {
    const [data] = streamsOf(source, file);
    if (data && !files.has(data)) files.set(data, { file, key });
  }
  return files;
});

export function listAttachments(source: Source): Attachment[] {
  return [...filesOf(source)].map(([data, { file, key }]) => {
    const name = source.string(file, 'UF') ?? source.string(file, 'F') ?? key;
    return { name: name ? decodeText(name) : '', size: sizeOf(source, data) };
  });
}

/** The stored size of the document's files, without those that need a password. */
export function attachmentBytes(source: Source): number {
  const streams = [...filesOf(source).values()]
    .filter(({ file }) => !isLocked(source, file))
    .flatMap(({ file }) => streamsOf(source, file));
  return [...new Set(streams)].reduce((bytes, { length }) => bytes + length, 0);
}

export function keepsAttachments({ isComplete, options }: Selection): boolean {
  return isComplete || !!options.keepAttachments;
}

/** Whether `file` is left out for want of a password. Throws in its place if the output is to have all attachments. */
export function isLeftLocked(selection: Selection, file: Value | undefined): boolean {
  if (!isLocked(selection.source, file)) return false;
  if (keepsAttachments(selection)) throw attachmentsLocked();
  selection.output.warnings.add('attachment-locked');
  return true;
}

/** Gives a function to call when all is written, since a kept page may bring one of the files along after all. */
export function pruneAttachments(selection: Selection, catalog: Dict): () => void {
  const { source, output } = selection;
  if (source.store.decryption?.filters.isLocked) output.omit = (dict) => isLeftLocked(selection, dict);
  if (keepsAttachments(selection)) return () => undefined;
  const names = source.dict(catalog, 'Names');
  if (names) setEntries(names, { EmbeddedFiles: undefined });
  const mode = source.name(catalog, 'PageMode');
  setEntries(catalog, { AF: undefined, Collection: undefined });
  if (mode === 'UseAttachments') setEntries(catalog, { PageMode: undefined });
  // A page or an image may name a file of the whole document among its own.
  const common = new Set(source.list(source.catalog, 'AF').flatMap((file) => streamsOf(source, file)));
  if (common.size > 0)
    output.filters.set('AF', (owner) => {
      const files = source.list(owner, 'AF');
      const own = files.filter((file) => !streamsOf(source, file).some((data) => common.has(data)));
      if (own.length === files.length) return source.get(owner, 'AF');
      return own.length > 0 ? new List(own) : undefined;
    });
  return () => {
    for (const data of filesOf(source).keys()) {
      if (output.hasReached(data)) continue;
      output.warnings.add('attachments-left-out');
      return;
    }
  };
}

/** Whether an action leads into an attachment that is left out: one that it finds by name, or would bring along. */
export function opensDroppedFile(selection: Selection, step: Dict): boolean {
  if (keepsAttachments(selection)) return false;
  const { source, output } = selection;
  const file = source.get(step, 'F');
  if (!file) return source.name(step, 'S') === 'GoToE' && !!source.get(source.dict(step, 'T'), 'N');
  if (streamsOf(source, file).length === 0) return false;
  output.warnings.add('attachments-left-out');
  return true;
}

/** For the copy of a tag or a part that may have lost pages, since its files are about all of them. */
export function dropAssociatedFiles(selection: Selection, copy: Dict): void {
  if (keepsAttachments(selection) || !copy.has('AF')) return;
  copy.delete('AF');
  selection.output.warnings.add('attachments-left-out');
}

function isLocked(source: Source, file: Value | undefined): boolean {
  if (!source.store.decryption?.filters.isLocked) return false;
  return streamsOf(source, file).some((stream) => stream instanceof LockedStream);
}

/** A compressed file mostly states its size, which spares decompressing it. */
function sizeOf(source: Source, data: Stream): number {
  const stated = source.number(source.dict(data, 'Params'), 'Size') ?? source.number(data, 'DL');
  const isReadable = !(data instanceof LockedStream);
  if (isReadable && source.list(data, 'Filter').length === 0) return data.length;
  if (stated !== undefined && Number.isSafeInteger(stated) && stated >= 0) return stated;
  return (isReadable ? unlessTooLarge(() => source.decode(data))?.length : undefined) ?? data.length;
}

function streamsOf(source: Source, file: Value | undefined): Stream[] {
  return source.items(source.dict(file, 'EF')).filter((stream) => stream instanceof Stream);
}
