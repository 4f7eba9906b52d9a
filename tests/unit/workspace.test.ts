// A test that no task runs cannot fail, and neither can one whose cached pass outlives a change.

import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { manifestOf } from '../../scripts/manifest.js';
import { ROOT } from '../examples.js';

interface Task {
  taskId: string;
  task: string;
  directory: string;
  dependencies: string[];
  inputs: Record<string, string>;
}

const turbo = [createRequire(import.meta.url).resolve('turbo'), 'run', 'test', 'test:slow', '--dry=json'];
const { tasks } = JSON.parse(
  execFileSync(process.execPath, turbo, { cwd: ROOT, encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' }),
) as { tasks: Task[] };
const taskOf = (id: string) => tasks.find(({ taskId }) => taskId === id)!;

/** The tasks that this one waits for, directly or not, and itself. */
function closureOf(task: Task): Task[] {
  return [task, ...task.dependencies.flatMap((id) => closureOf(taskOf(id)))];
}

/** The files and folders whose change runs the task again, from the root. */
function watchedBy(task: Task) {
  return closureOf(task).flatMap(({ task: name, directory, inputs }) =>
    [...Object.keys(inputs), ...(name === 'build' ? ['dist'] : [])].map((file) => join(directory, file)),
  );
}

function filesIn(folder: string) {
  return ['test', 'unit', 'interop', 'e2e', 'packaging']
    .filter((kind) => existsSync(join(ROOT, folder, kind)))
    .flatMap((kind) =>
      readdirSync(join(ROOT, folder, kind), { recursive: true, encoding: 'utf8' }).map((file) =>
        join(kind, file),
      ),
    );
}

function scriptFor(file: string) {
  if (file.endsWith('.slow.test.ts')) return 'test:slow';
  const kind = dirname(file);
  return kind === 'test' || kind === 'unit' ? 'test' : `test:${kind}`;
}

describe.each(tasks.filter(({ task }) => task === 'test'))('$directory', (task) => {
  const { directory } = task;

  it('has a script for each kind of test that it holds, and for lint', () => {
    const tests = filesIn(directory).filter((file) => file.endsWith('.test.ts'));
    const scripts = Object.keys(manifestOf(join(ROOT, directory)).scripts!);
    expect(new Set(scripts.filter((name) => /^(test|lint)/.test(name)))).toEqual(
      new Set([...tests.map(scriptFor), 'lint']),
    );
  });

  it.each(
    [task, taskOf(`${task.taskId}:slow`)].filter(
      ({ task }) => task in manifestOf(join(ROOT, directory)).scripts!,
    ),
  )('runs $task again when a file that its tests name has changed', (cached) => {
    const watched = watchedBy(cached);
    const sources = filesIn(directory).filter((file) => /^(test|unit)\W.*\.ts$/.test(file));
    const named = sources.flatMap((file) =>
      Array.from(readFileSync(join(ROOT, directory, file), 'utf8').matchAll(/'(\.\.\/[^']+)'/g), ([, path]) =>
        join(ROOT, directory, dirname(file), path!),
      ),
    );
    const unwatched = named
      .map((path) => (existsSync(path) ? path : path.replace(/\.js$/, '.ts')))
      .filter((path) => existsSync(path))
      .filter((path) => {
        const prefix = relative(ROOT, path) + (statSync(path).isDirectory() ? sep : '');
        return path !== ROOT && !watched.some((file) => (file + sep).startsWith(prefix));
      });
    expect(unwatched).toEqual([]);
  });
});

it.each([
  ['core', ['core']],
  ['bitset', ['bitset', 'core']],
  ['parser', ['core', 'parser']],
  ['measure', ['measure']],
])('runs the tests of %s again for no package but %s', (name, layer) => {
  const packages = ['test', 'test:slow']
    .flatMap((script) => watchedBy(taskOf(`@pages/${name}#${script}`)))
    .flatMap((file) => /^(?:packages|apps)\W(\w+)/.exec(file)?.[1] ?? []);
  expect([...new Set(packages)].sort()).toEqual(layer);
});
