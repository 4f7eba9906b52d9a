// Deno runs this too.

import { test } from 'node:test';
import * as imported from '../imported.js';
import testValues from '../values.cjs';

testValues(test, undefined, imported);
