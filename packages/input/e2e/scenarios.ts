import type { Browser } from './browsers.js';
import { doubts } from './doubts.js';
import { inAForm, underFrameworks, whileTyping } from './form.js';
import { withAnInnerInput } from './inner.js';
import { looks } from './looks.js';
import { likeAnInput } from './native.js';
import { likeAnInputInReact } from './react.js';
import { visitorOf } from './visitor.js';

/** Declares the tests that each browser runs. */
export function scenariosIn<Driven extends Browser>(name: string, open: () => Promise<Driven>) {
  const visitor = visitorOf(name, open);
  for (const scenarios of [
    inAForm,
    whileTyping,
    doubts,
    underFrameworks,
    looks,
    likeAnInput,
    likeAnInputInReact,
    withAnInnerInput,
  ])
    scenarios(visitor);
  return visitor;
}
