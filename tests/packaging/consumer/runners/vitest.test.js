import { expect, it } from 'vitest';
import * as imported from '../imported.js';
import testValues from '../values.cjs';

testValues(it, expect, imported);
