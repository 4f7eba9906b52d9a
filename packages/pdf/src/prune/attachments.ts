// Files that are embedded in the document as a whole, or in a comment on a page.
import { setEntries, unlessEmpty } from '../objects.js';
import { LockedStream } from '../read/decryption.js';
import { type NameTreeEntry, newNameTree, readNameTree } from '../read/key-trees.js';
import { oncePerSource, type Source } from '../read/source.js';
import { type Dict, Stream, type Value } from '../values.js';
import type { Selection } from '../write/selection.js';

const namedFilesOf = oncePerSource((source): NameTreeEntry[] =>
  readNameTree(source, source.dict(source.dict(source.catalog, 'Names'), 'EmbeddedFiles')),
);

/** The stored size of the files that every write copies. One that is listed twice counts once. */
export function attachmentBytes(source: Source): number {
  const files = [...namedFilesOf(source).map(({ value }) => value), ...source.list(source.catalog, 'AF')];
  const streams = files
    .filter((file) => !isLockedFile(source, file))
    .flatMap((file) => streamsOf(source, file));
  return [...new Set(streams)].reduce((bytes, { contents }) => bytes + contents.length, 0);
}

/** Whether `file` is an attachment that needs a password which was not given. */
export function isLockedFile(source: Source, file: Value | undefined): boolean {
  return source.store.isLocked && streamsOf(source, file).some((stream) => stream instanceof LockedStream);
}

/** Leaves out the attachments that cannot be decrypted. */
export function dropLockedFiles({ source, output }: Selection, catalog: Dict): void {
  if (!source.store.isLocked) return;
  const isKept = (file: Value): boolean => {
    if (!isLockedFile(source, file)) return true;
    output.warnings.add('attachment-locked');
    return false;
  };
  output.omit = (dict) => !isKept(dict);
  setEntries(catalog, { AF: unlessEmpty(source.list(catalog, 'AF').filter(isKept)) });
  const names = source.dict(catalog, 'Names');
  const files = namedFilesOf(source).filter(({ value }) => isKept(value));
  if (names) setEntries(names, { EmbeddedFiles: newNameTree(files) });
}

function streamsOf(source: Source, file: Value | undefined): Stream[] {
  return source.items(source.dict(file, 'EF')).filter((stream) => stream instanceof Stream);
}
