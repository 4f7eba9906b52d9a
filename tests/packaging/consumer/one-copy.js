// Prints the exports that differ between `import` and `require`.

import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

const twice = [];
for (const entry of require('./entries.json')) {
  for (const [name, value] of Object.entries(await import(entry))) {
    if (require(entry)[name] !== value) twice.push(name);
  }
}
console.log(JSON.stringify(twice));
