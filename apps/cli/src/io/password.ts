import { err, isTerminal, STDERR, STDIN } from './terminal.js';

/** Whether somebody is there to see a question and answer it. */
export function canAsk(): boolean {
  return isTerminal(STDIN) && isTerminal(STDERR);
}

/** Reads a line from the terminal without showing it. Ctrl+D gives the empty string. */
export async function askHidden(question: string): Promise<string> {
  const { createInterface } = await import('node:readline');
  // Readline turns the terminal's echo off, and has no output to write its own to.
  const editor = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  const finish = (): void => {
    editor.close();
    err('\n');
  };
  // After Ctrl+Z and `fg` it would stay paused, and the process would end as if all were done.
  editor.on('SIGCONT', () => editor.resume());
  err(question);
  const answer = await new Promise<string>((resolve) => {
    editor.once('line', resolve).once('close', () => resolve(''));
    editor.once('SIGINT', () => {
      finish();
      process.kill(process.pid, 'SIGINT');
    });
  });
  finish();
  return answer;
}
