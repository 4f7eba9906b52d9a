import { render } from 'preact';
import { App } from './app.js';
import { followLink } from './follow-link.js';
import './styles/base.css';
import './styles/grid.css';
import './styles/measure.css';
import './styles/pages.css';

render(<App start={await followLink()} />, document.getElementById('app')!);
