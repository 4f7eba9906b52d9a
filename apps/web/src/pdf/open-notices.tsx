import type { VNode } from 'preact';
import { PasswordDialog } from './password-dialog.js';
import type { PdfOpener } from './use-open-pdf.js';

/** How the opening of a file is going. */
export function OpenNotices({ attempt, open, cancel }: PdfOpener): VNode {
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
            </span>
            {dismiss('Dismiss')}
          </p>
        )}
      </div>
      {attempt?.step === 'password' && (
        <PasswordDialog
          fileName={attempt.file.name}
          wasWrong={attempt.wasWrong}
          onSubmit={(password) => open(attempt.file, password)}
          onCancel={cancel}
        />
      )}
    </>
  );
}
