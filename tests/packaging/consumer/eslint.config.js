// The libraries that these files use are not installed here, so the rules that need types are left out.

import js from '@eslint/js';

export default [js.configs.recommended, { rules: { 'no-undef': 'off' } }];
