// How sets, bitsets and selections are values.
//
// Each has a state, such as a tree or a cache, whose shape depends on its history. Deep equality must not see that, a
// deep freeze must not reach it, and Vue must not wrap it. A private field would do, but those are lost behind a Proxy.
// So a value has only ordinary fields, of two sorts:
//
// - `hold` keeps the state in a private field of a box. All boxes look alike, and there is nothing in one to freeze.
//   The box stands under symbols, which `structuredClone` skips.
// - `show` adds the contents, in a form that is the same for equal values. That is all that deep equality compares and
//   that `structuredClone` copies. No method reads it.
//
// A watcher such as Vue sees which fields are read and replaced through its Proxy. Questions reach the box by one field,
// which `edited` replaces, so they are asked again. Edits reach it by another, so code that only edits is not run again.
//
// docs/sets.md lists what this cannot do.

/** `stateOf(value)` is `value[FOR_QUESTIONS].open(value)`, which a method that takes nanoseconds may write itself. */
export const FOR_QUESTIONS: unique symbol = /* @__PURE__ */ Symbol('for questions');
const FOR_EDITS = /* @__PURE__ */ Symbol('for edits');

interface Fields {
  [FOR_QUESTIONS]: Box;
  [FOR_EDITS]: Box;
}

class Box {
  readonly #value: object;
  readonly #state: unknown;

  constructor(value: object, state: unknown) {
    this.#value = value;
    this.#state = state;
  }

  /** `value` is what this box was read from. */
  open(value: object): unknown {
    return #state in this ? this.#state : Box.#openWrapped(value);
  }

  /** False if `value` is a Proxy of the value. */
  belongsTo(value: object): boolean {
    return #value in this && this.#value === value;
  }

  /** A deep Proxy wraps the box that it hands out, but not the one in a descriptor. */
  static #openWrapped(value: object): unknown {
    const box = Object.getOwnPropertyDescriptor(value, FOR_EDITS)!.value as object;
    if (#state in box) return box.#state;
    throw new TypeError(
      'a deep copy of a set or selection cannot be used: keep the original, or clone() a set',
    );
  }

  /** What Vue's `markRaw` sets. A Proxy may not wrap the fields of a frozen value, and Vue would throw if it tried. */
  get __v_skip(): true {
    return true;
  }
}

/** Gives a new value its state. Call it once, in the constructor. */
export function hold(value: object, state: unknown): void {
  const fields = value as Fields;
  fields[FOR_QUESTIONS] = fields[FOR_EDITS] = new Box(value, state);
}

/**
 * Gives a new value the field `name`, which holds its contents. They are worked out at each read, and must be the same
 * for equal values. Pass the same function for every value of a class, and keep typed arrays out of its result, since
 * freezing one throws.
 */
export function show<Value extends object>(value: Value, name: string, get: (this: Value) => unknown): void {
  Object.defineProperty(value, name, { get, enumerable: true });
}

/** The state that `value` holds, for a question. */
export function stateOf(value: object): unknown {
  return (value as Fields)[FOR_QUESTIONS].open(value);
}

/** The state that `value` holds, for an edit. Call `edited` once the edit is complete. */
export function stateToEdit(value: object): unknown {
  return (value as Fields)[FOR_EDITS].open(value);
}

/** Tells a watcher of an edit, if it changed anything. It never throws, since the edit has been made. */
export function edited(value: object, hasChanged: boolean): void {
  // Without a Proxy in between, nothing is watching.
  if (!(value as Fields)[FOR_EDITS].belongsTo(value) && hasChanged) replaceBox(value);
}

function replaceBox(value: object): void {
  try {
    (value as Fields)[FOR_QUESTIONS] = new Box(value, stateToEdit(value));
  } catch {
    // A frozen set can be edited, as a frozen native Set can. Its old box holds the same state.
  }
}

const tags = /* @__PURE__ */ new Map<string, unknown>();

/**
 * A `Symbol.toStringTag` for a value. It is a String object, since Vue watches nothing whose tag is a primitive, and
 * the same object each time, since deep equality compares tags by identity from Node 24 on.
 */
export function tagFor(name: string): string {
  if (!tags.has(name)) tags.set(name, Object(name));
  return tags.get(name) as string;
}
