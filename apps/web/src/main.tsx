import { render } from 'preact';
import { App } from './app.js';
import './styles/base.css';
import './styles/grid.css';
import './styles/measure.css';
import './styles/pages.css';

render(<App />, document.getElementById('app')!);
