import { useEffect, useRef, useState } from 'preact/hooks';
import type { Outline } from '../link.js';
import { messageOf } from '../words.js';
import { openFile, type OpenFile } from './source.js';

type Attempt =
  | { readonly step: 'opening'; readonly file: File }
  | { readonly step: 'password'; readonly file: File; readonly wasWrong: boolean }
  | { readonly step: 'failed'; readonly file: File; readonly message: string };

export interface PdfOpener {
  /** The last file that opened. */
  readonly file: OpenFile | undefined;
  readonly attempt: Attempt | undefined;
  readonly open: (file: File, password?: string) => void;
  readonly cancel: () => void;
  /** Leaves the locked file unopened, which must be said, or the open one could pass for it. */
  readonly withholdPassword: () => void;
  /** Asks for the password of the open file, which opened without one but has attachments that need it. */
  readonly unlock: () => void;
  readonly isUnlocked: boolean;
}

export function useOpenPdf(onOpened: (outline: Outline) => void): PdfOpener {
  const [current, setCurrent] = useState<OpenFile & { readonly isUnlocked?: true }>();
  const [attempt, setAttempt] = useState<Attempt>();
  const latest = useRef(0);
  useEffect(() => current?.close, [current]);

  const open = async (file: File, password?: string): Promise<void> => {
    const turn = ++latest.current;
    setAttempt({ step: 'opening', file });
    const result = await openFile(file, password).catch((error: unknown) => ({
      code: 'unreadable',
      message: messageOf(error),
    }));
    if (turn !== latest.current) {
      if ('close' in result) result.close();
    } else if ('close' in result && file === current?.file) {
      // The same outline makes it the same document, with its spec and its history.
      setCurrent({ ...result, outline: current.outline, isUnlocked: true });
      setAttempt(undefined);
    } else if ('close' in result) {
      setCurrent(result);
      setAttempt(undefined);
      onOpened(result.outline);
    } else if (result.code === 'password-needed' || result.code === 'wrong-password') {
      setAttempt({ step: 'password', file, wasWrong: password !== undefined });
    } else {
      setAttempt({ step: 'failed', file, message: result.message });
    }
  };

  return {
    file: current,
    attempt,
    open: (file, password) => void open(file, password),
    unlock: () => setAttempt(current && { step: 'password', file: current.file, wasWrong: false }),
    isUnlocked: current?.isUnlocked ?? false,
    withholdPassword() {
      const isOther = attempt && attempt.file !== current?.file;
      setAttempt(
        isOther ? { step: 'failed', file: attempt.file, message: 'it needs a password' } : undefined,
      );
    },
    cancel() {
      latest.current++;
      setAttempt(undefined);
    },
  };
}
