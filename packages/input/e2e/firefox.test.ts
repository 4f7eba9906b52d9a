import { openFirefox } from './browsers.js';
import { scenariosIn } from './scenarios.js';

scenariosIn('Firefox', openFirefox);
