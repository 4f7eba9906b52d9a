// A page names and describes the host, but the text area inside is what a screen reader meets.

/** In Firefox, `ElementInternals.labels` misses a label whose `for` has changed. */
function labelsOf(host: Element): Element[] {
  const root = host.getRootNode() as ParentNode;
  return [...root.querySelectorAll('label')].filter(({ control }) => control === host);
}

function ownLabelOf(element: Element): string {
  return element.ariaLabel?.trim() ?? '';
}

/** What a screen reader would say of an element. */
function textOf(element: Element): string {
  return ownLabelOf(element) || (element.getAttribute('alt') ?? [...element.childNodes].map(partOf).join(''));
}

function partOf(node: Node): string | null {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.nodeValue : '';
  const element = node as Element;
  const { display, visibility } = getComputedStyle(element);
  return element.ariaHidden === 'true' || display === 'none' || visibility === 'hidden'
    ? ''
    : textOf(element);
}

/** Gives `input` the name and the description of `host`. It stays described by `status` too. */
export function passLabels(host: Element, input: Element, status: Element): void {
  const ownLabel = ownLabelOf(host);
  const referred = host.ariaLabelledByElements ?? [];
  const names = referred.length > 0 || ownLabel ? referred : labelsOf(host);
  // By reference, the browser works out the name and keeps it current. But it would read the field's own messages as
  // part of a label that holds the field, and not every tool follows references. The copy serves both. It goes first,
  // or WebKit would prefer it.
  input.ariaLabel = names.map(textOf).join(' ').trim() || ownLabel;
  input.ariaLabelledByElements = names.some((name) => name.contains(host)) ? null : names;

  const hints = host.ariaDescribedByElements;
  if (hints) input.ariaDescribedByElements = [...hints, status];
  else input.setAttribute('aria-describedby', status.id);
}
