import { expect, it } from 'bun:test';
import * as imported from '../imported.js';
import testValues from '../values.cjs';

testValues(it, expect, imported);
