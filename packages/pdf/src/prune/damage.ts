// Which pages a document's damage costs something. This runs only once a write has met damage, so a sound file does
// not pay for it.
import { damaged } from '../errors.js';
import { namePages } from '../page-list.js';
import { INHERITED_KEYS, pageSetOf, pagesOf, type SourcePage } from '../read/page-tree.js';
import { oncePerSource, type Source } from '../read/source.js';
import { Compound, Dict, hasLostEntry, List, Stream, type Value } from '../values.js';
import { isDrawnEntry } from '../write/output.js';
import { borrowedBy, drawsWithResources, type Usage, usageOf, usageOfPage } from './resource-usage.js';

/** Each list has page numbers, ascending. */
export interface Damage {
  /** These need something that the file has lost. */
  readonly incomplete: number[];
  /** These have content that cannot be decoded, so all of its resources are kept. */
  readonly undecodable: number[];
  /** Those undecodable pages that would bring resources along which other pages list too. */
  readonly revealing: number[];
}

/** What a page shows, beside its resources and what it may inherit. */
const PAGE_KEYS = ['Contents', 'Annots', 'Group', 'UserUnit'];

/** These lead from an annotation to other parts of the document, or to data that no viewer shows. */
const OUTWARD_KEYS = new Set('P Kids IRT Dest D SD Dp Fields Reference Metadata PieceInfo'.split(' '));

/** `isComplete` says that no page is dropped, so that nothing can be revealed. */
export function findDamage(source: Source, numbers: readonly number[], isComplete: boolean): Damage {
  const pages = [...new Set(numbers)].sort((a, b) => a - b);
  const all = pagesOf(source);
  const needs = new Needs(source);
  for (const number of pages) needs.addPage(all[number - 1]!);
  const pagesNeeding = (objects: Iterable<Value>): number[] => {
    const users = needs.usersOf(objects);
    return pages.filter((number) => users.has(all[number - 1]!.dict));
  };
  const inexact = isComplete ? [] : [...needs.inexact];
  return {
    incomplete: pagesNeeding(needs.broken),
    undecodable: pagesNeeding(inexact.map(([owner]) => owner)),
    revealing: pagesNeeding(inexact.filter(([, kept]) => sharesAny(source, kept)).map(([owner]) => owner)),
  };
}

/** Throws if a page would not come out whole, or could bring along what is not its own. */
export function refuseDamage(source: Source, { incomplete, revealing }: Damage): void {
  const pages = [...new Set([...incomplete, ...revealing])].sort((a, b) => a - b);
  if (pages.length === 0) return;
  const reasons = [
    incomplete.length > 0 && `part of ${namePages(incomplete)} is lost`,
    revealing.length > 0 &&
      `the content of ${namePages(revealing)} cannot be decoded, so images and fonts of other pages could come along`,
    source.envelope.isTruncated && 'the file seems to be cut off',
  ];
  throw damaged(reasons.filter(Boolean).join('; '), pages);
}

/** The objects that some pages need, each with those that need it. Each is visited once, however many pages share it. */
class Needs {
  /** The objects that refer to something lost. */
  readonly broken = new Set<Value>();
  /** The objects whose content cannot be decoded, with the resources that they keep. */
  readonly inexact = new Map<Value, Dict | undefined>();

  readonly #source: Source;
  readonly #pages: ReadonlySet<Value>;
  readonly #users = new Map<Value, Value[]>();
  #queue: { object: Value; isDrawn: boolean }[] = [];

  constructor(source: Source) {
    this.#source = source;
    this.#pages = pageSetOf(source);
  }

  addPage({ dict: page, inherited }: SourcePage): void {
    const source = this.#source;
    this.#visit(page, () => {
      if (hasLostEntry(page)) source.losses.note();
      const line = lineOf(source, page);
      // A change to the page tree may have given this number to another page.
      if (line.some((node) => this.#isOutdated(node))) source.losses.note();
      // The page tree passes over an entry that is lost, to that of the next ancestor.
      for (const key of INHERITED_KEYS) source.require(line.find((node) => node.has(key))?.get(key));
      for (const key of PAGE_KEYS) this.#follow(page, page.get(key), isDrawnEntry(key, false));
      const resources = source.resolve(page.get('Resources')) ?? inherited.Resources;
      this.#use(page, usageOfPage(source, page, resources instanceof Dict ? resources : undefined));
    });
    // The loop also visits what it adds to the queue.
    for (const { object, isDrawn } of this.#queue)
      this.#visit(object, () => this.#followAll(object, isDrawn));
    this.#queue = [];
  }

  /** These objects, and all that need one of them. */
  usersOf(objects: Iterable<Value>): Set<Value> {
    const users = new Set(objects);
    for (const object of users) for (const user of this.#users.get(object) ?? []) users.add(user);
    return users;
  }

  #visit(object: Value, look: () => void): void {
    if (!this.#source.losses.watch(look).isWhole || this.#isOutdated(object)) this.broken.add(object);
  }

  #isOutdated(object: Value): boolean {
    return object instanceof Compound && !!this.#source.envelope.outdated?.has(object.objectNumber);
  }

  #followAll(object: Value, isDrawn: boolean): void {
    if (object instanceof List && object.numbers === undefined)
      for (const item of object.items) this.#follow(object, item, isDrawn);
    if (!(object instanceof Dict || object instanceof Stream)) return;
    // What an annotation's appearance lacks may also come from the form's defaults.
    if (object instanceof Dict && borrowedBy(this.#source, object).includes('unknown'))
      this.inexact.set(object, defaultResourcesOf(this.#source));
    for (const [key, value] of (object instanceof Stream ? object.dict : object).entries()) {
      const isEntryDrawn = isDrawnEntry(key, isDrawn);
      if (key === 'Resources' && drawsWithResources(this.#source, object)) {
        this.#source.require(value);
        this.#use(object, usageOf(this.#source, object));
      } else if (key !== 'Length' && (isEntryDrawn || !OUTWARD_KEYS.has(key))) {
        this.#follow(object, value, isEntryDrawn);
      }
    }
  }

  #use(owner: Value, { resources, isExact }: Usage): void {
    if (!isExact) this.inexact.set(owner, resources);
    this.#follow(owner, resources, true);
  }

  #follow(user: Value, value: Value | undefined, isDrawn: boolean): void {
    const source = this.#source;
    const object = isDrawn ? source.require(value) : source.resolve(value);
    if (!(object instanceof Compound) || object === source.catalog || this.#pages.has(object)) return;
    const users = this.#users.get(object);
    if (users) {
      users.push(user);
    } else {
      this.#users.set(object, [user]);
      this.#queue.push({ object, isDrawn });
    }
  }
}

/** The page, and then its ancestors. */
function lineOf({ store }: Source, page: Dict): Dict[] {
  const line = new Set([page]);
  for (const node of line) line.add(store.dict(node, 'Parent') ?? node);
  return [...line];
}

function defaultResourcesOf({ store, catalog }: Source): Dict | undefined {
  return store.dict(store.dict(catalog, 'AcroForm'), 'DR');
}

function sharesAny(source: Source, resources: Dict | undefined): boolean {
  if (resources && resources === defaultResourcesOf(source)) return true;
  const shared = sharedResourcesOf(source);
  return groupsOf(source, resources).some((group) =>
    source.store.items(group).some((entry) => shared.has(entry)),
  );
}

/** The images, fonts and so on that more than one page lists, itself or through a form. */
const sharedResourcesOf = oncePerSource((source): Set<Value> => {
  const { store } = source;
  const firstUsers = new Map<Value, Dict>();
  const shared = new Set<Value>();
  for (const { dict: page, inherited } of pagesOf(source)) {
    /** True for the first two pages that come to an object. After them there is nothing to learn below it. */
    const isNews = (object: Value | undefined): boolean => {
      if (!(object instanceof Compound) || shared.has(object) || firstUsers.get(object) === page)
        return false;
      if (firstUsers.has(object)) shared.add(object);
      else firstUsers.set(object, page);
      return true;
    };
    const pending = [store.get(page, 'Resources') ?? inherited.Resources];
    for (const resources of pending) {
      if (!(resources instanceof Dict && isNews(resources))) continue;
      for (const group of groupsOf(source, resources).filter(isNews))
        for (const entry of store.items(group).filter(isNews)) pending.push(store.get(entry, 'Resources'));
    }
  }
  return shared;
});

function groupsOf({ store }: Source, resources: Dict | undefined): Dict[] {
  return store.items(resources).filter((group) => group instanceof Dict);
}
