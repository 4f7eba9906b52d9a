// React gives an <input> care that a custom element does not get. It copies a controlled `value` to where a form's reset
// looks, and leaves the text alone when that prop goes. A custom element only has its properties assigned, and not even
// that on hydration. Nothing public tells those assignments from a script's, so the element looks at the props that
// React keeps on each of its nodes.

export interface ReactProps {
  readonly value?: string | null | undefined;
  readonly options?: object | null | undefined;
}

/** Undefined unless React has rendered the element. While it assigns a changed prop, these are still the old ones. */
export function reactPropsOf(host: HTMLElement): ReactProps | undefined {
  return Object.entries(host).find(([name]) => name.startsWith('__reactProps$'))?.[1] as
    ReactProps | undefined;
}

/** Whether React is giving a new element its first props. */
export function isMounting(host: HTMLElement): boolean {
  return !host.isConnected && !!reactPropsOf(host);
}
