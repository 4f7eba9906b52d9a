export const EXIT_YES = 0;
export const EXIT_NO = 1;
export const EXIT_BAD_INPUT = 2;

/** Something the user can mend. It ends the command with one line and exit 2, and never with a stack trace. */
export class UserError extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** The pages of a PDF that it concerns. */
    readonly pages?: readonly number[],
  ) {
    super(message);
  }
}

const REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file of that name is in the way',
  EFBIG: 'the file would be larger than the system allows',
  EIO: 'the disk or the connection failed',
  EISDIR: 'it is a folder',
  ELOOP: 'its links go round in a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is not a folder',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
};

/** Something that a command did anyway, and that the user should know. */
export interface Warning {
  readonly code: string;
  readonly message: string;
  readonly pages?: readonly number[];
}

/** The `code` of a system error or of one of the libraries' errors. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Runs a file operation, and turns the system's refusal into a sentence about `path`. */
export function onFile<T>(verb: 'read' | 'write', path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined || error instanceof UserError) throw error;
    throw new UserError(`cannot-${verb}`, `cannot ${verb} ${path}: ${REASONS[code] ?? code}`);
  }
}
