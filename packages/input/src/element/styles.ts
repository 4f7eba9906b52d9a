// Words keep the page's own colour, so they have its contrast in any theme. The text area and the copy under it, which
// carries the underlines and gives both their height, must wrap in the same way. Safari before 26.2 has no
// `text-decoration` shorthand.
const STYLES = `
:host{display:block;overflow-wrap:anywhere}
:host([hidden]){display:none}
:host(:disabled){opacity:.55}
[part~=error]{--tone:var(--pages-error,#e5484d)}
[part~=warning]{--tone:var(--pages-warning,#c98400)}
[part~=field]{display:grid;max-height:8em;overflow:auto;padding:.4em .6em;border:1px solid var(--tone,#888);border-radius:var(--pages-radius,.4em);cursor:text}
[part~=field]:focus-within,button:focus-visible{outline:2px solid var(--tone,var(--pages-accent,#4c7dff));outline-offset:-1px}
textarea,button{all:unset}
#copy,textarea{grid-area:1/1;min-width:0;white-space:pre-wrap}
textarea{position:relative;overflow:hidden}
#copy{color:#0000;forced-color-adjust:none;user-select:none}
mark{color:inherit;background:color-mix(in srgb,var(--tone) 16%,#0000);text-decoration-line:underline;text-decoration-style:wavy;text-decoration-color:var(--tone);text-decoration-skip-ink:none;text-underline-offset:.2em}
#status{display:grid;align-items:center;gap:.3em;min-height:2em;margin-top:.3em;font-size:.9em}
[part~=message]{padding-inline-start:.6em;border-inline-start:3px solid var(--tone)}
span{margin-inline-end:.6em}
span:has(~[part~=keep]){display:block}
button{display:inline-block;margin:.15em 0;margin-inline-end:.4em;padding:.15em .6em;border:1px solid #888;border-radius:var(--pages-radius,.4em);font-weight:600;cursor:pointer}
[part=pages]{display:inline-block;font-weight:400}
button:hover{background:#8883}
button::before{content:"→ "/""}
`;

/** A style sheet serves only the document whose window made it. A template's document has none, and needs none. */
export function adoptStyles({ ownerDocument: { defaultView }, shadowRoot }: HTMLElement): void {
  if (!defaultView) return;
  const sheet = new defaultView.CSSStyleSheet();
  sheet.replaceSync(STYLES);
  shadowRoot!.adoptedStyleSheets = [sheet];
}
