import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../command.js';
import { run } from './shell.js';

/** A new project outside the checkout, with these installed by npm. */
export function install(...args: string[]) {
  const project = scratch();
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...args);
  return project;
}
