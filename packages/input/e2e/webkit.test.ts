import { openWebKit } from './browsers.js';
import { scenariosIn } from './scenarios.js';

scenariosIn('WebKit', openWebKit);
