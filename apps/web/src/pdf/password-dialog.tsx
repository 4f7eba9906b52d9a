import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  readonly fileName: string;
  readonly isForAttachments: boolean;
  readonly wasWrong: boolean;
  readonly onSubmit: (password: string) => void;
  readonly onCancel: () => void;
}

export function PasswordDialog({ fileName, isForAttachments, wasWrong, onSubmit, onCancel }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  // Letting the browser close the dialog gives the focus back to where it was.
  const onClose = (): void =>
    dialog.current!.returnValue === 'open' ? onSubmit(field.current!.value) : onCancel();
  return (
    <dialog ref={dialog} class="card" aria-labelledby="locked-title" onClose={onClose}>
      <form method="dialog">
        <h2 id="locked-title">
          <bdi>{fileName}</bdi> {isForAttachments ? 'has locked attachments' : 'is locked'}
        </h2>
        <label for="password">Password</label>
        <input
          id="password"
          ref={field}
          type="password"
          autocomplete="off"
          required
          data-own-undo
          aria-invalid={wasWrong}
        />
        {wasWrong && (
          <p class="notice error" role="alert">
            That password is wrong.
          </p>
        )}
        <div class="buttons">
          <button class="primary" value="open">
            Open
          </button>
          <button value="cancel" formNoValidate>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}
