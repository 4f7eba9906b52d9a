import { parsePages } from '@pages/parser/mini';
import { fixAndKeepOf } from './element/choices.js';
import { define } from './element/define.js';

export type { MiniInput as PagesInput } from './element/define.js';

define(parsePages, fixAndKeepOf);
