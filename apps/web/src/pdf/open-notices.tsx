import type { VNode } from 'preact';
import { PasswordDialog } from './password-dialog.js';
import type { CurrentDocument } from './use-document.js';

/** How the opening of a file is going. */
export function OpenNotices({ source, opener }: CurrentDocument): VNode {
  const { attempt, open, cancel } = opener;
  const dismiss = (name: string): VNode => (
    <button
      type="button"
      onClick={() => {
        // This button is about to go, and a keyboard user would have to start again from the top of the page.
        document.getElementById('open-pdf')?.focus();
        cancel();
      }}
    >
      {name}
    </button>
  );
  return (
    <>
      <div aria-live="polite">
        {attempt?.step === 'opening' && (
          <p class="notice">
            <span>
              Opening <bdi>{attempt.file.name}</bdi>…
            </span>
            {dismiss('Cancel')}
          </p>
        )}
        {attempt?.step === 'failed' && (
          <p class="notice error" role="alert">
            <span>
              Could not open <bdi>{attempt.file.name}</bdi>: {attempt.message}.
              {source && (
                <>
                  {' '}
                  <bdi>{source.name}</bdi> is still open. Dismiss this to download from it.
                </>
              )}
            </span>
            {dismiss('Dismiss')}
          </p>
        )}
      </div>
      {attempt?.step === 'password' && (
        <PasswordDialog
          fileName={attempt.file.name}
          isForAttachments={attempt.file === opener.file?.file}
          wasWrong={attempt.wasWrong}
          onSubmit={(password) => open(attempt.file, password)}
          onCancel={opener.withholdPassword}
        />
      )}
    </>
  );
}
