// A file that is cut off within an update opens as the revision before it. A page that the update had begun to
// change, perhaps to take something off it, would then come out in its old form.
import type { Budget } from './budget.js';
import { NumberMap } from './number-map.js';
import { ObjectStore } from './object-store.js';
import { recoverObjects } from './recover.js';
import { type Bytes, searchBack } from './span.js';
import type { CrossReference, Location } from './xref.js';

/** The numbers of the objects that stand after the last revision, whole or in part. */
export function updatedNumbers(
  bytes: Bytes,
  revision: CrossReference,
  password: string,
  budget: Budget,
): Set<number> {
  const start = searchBack(bytes, 'startxref');
  const { history, stump } = recoverObjects(bytes.subarray(start, bytes.length), budget);
  const numbers = new Set(history.map(({ number }) => number));
  if (stump !== undefined) numbers.add(stump);
  const containers = history.filter(({ isContainer }) => isContainer);
  if (containers.length === 0) return numbers;
  // The key to an encrypted object stream lies in the revision.
  const locations = new NumberMap<Location>();
  revision.locations.forEach((location, number) => locations.set(number, location));
  for (const { number, location } of history)
    if (location.kind === 'plain') locations.set(number, { ...location, offset: start + location.offset });
  const store = new ObjectStore(bytes, { locations, trailer: revision.trailer }, password, budget);
  for (const { number } of containers) for (const member of store.membersOf(number)) numbers.add(member);
  return numbers;
}
