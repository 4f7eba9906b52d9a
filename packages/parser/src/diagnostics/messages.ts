import type { Diagnostic, ErrorParams, WarningParams } from './diagnostic.js';
import { escapeControls, excerpt } from './excerpt.js';
import type { Finding } from './report.js';

/** What is wrong; or that and what to type, which gives way to the suggestion where there is a fix. */
export type Wording = string | readonly [problem: string, advice: string];

type Params = ErrorParams & WarningParams;
type WithReason<P, Reason> = P extends { reason: infer Some } ? (Reason extends Some ? P : never) : never;
type Entry = {
  [Code in Diagnostic['code']]: Params[Code] extends { reason: string }
    ? {
        [Reason in Params[Code]['reason'] & string]: [`${Code}.${Reason}`, WithReason<Params[Code], Reason>];
      }[Params[Code]['reason'] & string]
    : [Code, Params[Code]];
}[Diagnostic['code']];

/** One message for each diagnostic, under its code, or under `code.reason` where it has reasons. */
export type Messages = { readonly [E in Entry as E[0]]: (params: E[1]) => Wording } & {
  /** Follows the problem where there is a fix: `Did you mean "8-10"?` */
  readonly suggestion: (params: { fix: string }) => string;
  /** Closes a doubt: `To keep it, write "1, 200".` */
  readonly keep: (params: { keep: string }) => string;
  /** Stands for the advice in another tool's spelling. */
  readonly dialect: (params: { dialect: string; example: string }) => string;
  /** For a field that shows what it understood: `4 pages`. */
  readonly summary: (params: { count: number }) => string;
};

export function messageFor({ code, params }: Finding, fix: string | undefined, messages: Messages): string {
  const key = 'reason' in params ? `${code}.${params.reason}` : code;
  const message = messages[key as keyof Messages] as (params: object) => Wording;
  const [problem, own = ''] = [message(params)].flat();
  const { dialect, example, keep } = params as Partial<Record<string, string>>;
  // A doubt that offers no text to type borrows the example of another message.
  const advice = own || (keep === '' && [messages['looks-like-phrase']({ text: '', keep })].flat()[1]);
  const sentences = [
    problem,
    dialect && example ? messages.dialect({ dialect, example }) : fix === undefined && advice,
    fix !== undefined && messages.suggestion({ fix: excerpt(fix) }),
    keep && messages.keep({ keep: excerpt(keep) }),
  ];
  // Japanese and Chinese put no space after a sentence.
  return escapeControls(
    sentences
      .filter(Boolean)
      .join(' ')
      .replace(/(?<=[。？]) /g, ''),
  );
}
