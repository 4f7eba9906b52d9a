import type { ContentOptions } from '@pages/pdf';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Question } from './use-download.js';

interface Props {
  readonly question: Question;
  /** Asks for the password of the attachments. */
  readonly onUnlock: () => void;
}

const OFFERS: Record<keyof ContentOptions, string> = {
  allowDamaged: 'Download the damaged pages as they are',
  keepAttachments: 'Keep the attachments',
  decrypt: 'Remove the passwords and restrictions',
};

/** What the download would lack or hold, with each option beside the concern that it answers. */
export function DownloadDialog({ question, onUnlock }: Props): VNode {
  const { concerns, confirm, cancel } = question;
  const [options, setOptions] = useState(question.options);
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const onClose = (): void => {
    const answer = dialog.current!.returnValue;
    if (answer === 'download') confirm(options);
    else cancel();
    if (answer === 'unlock') onUnlock();
  };
  const isBarred = concerns.some(
    ({ isBar, remedy }) => isBar && (remedy === 'password' || !options[remedy!]),
  );

  return (
    <dialog ref={dialog} class="card concerns" aria-labelledby="concerns-title" onClose={onClose}>
      <form method="dialog">
        <h2 id="concerns-title">Before you download</h2>
        {concerns.map(({ text, remedy, isBar }) => (
          <div key={text} class={isBar ? 'notice error' : 'notice warning'}>
            <p>{text}</p>
            {remedy === 'password' && (
              <button type="button" onClick={() => dialog.current!.close('unlock')}>
                Give the password
              </button>
            )}
            {remedy && remedy !== 'password' && (
              <label class="check">
                <input
                  type="checkbox"
                  checked={options[remedy] ?? false}
                  onChange={({ currentTarget }) =>
                    setOptions({ ...options, [remedy]: currentTarget.checked })
                  }
                />
                {OFFERS[remedy]}
              </label>
            )}
          </div>
        ))}
        <div class="buttons">
          <button class="primary" value="download" disabled={isBarred}>
            Download
          </button>
          <button>Cancel</button>
        </div>
      </form>
    </dialog>
  );
}
