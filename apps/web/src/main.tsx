import { render } from 'preact';
import { App } from './app.js';
import { arrive } from './use-navigation.js';
import './styles/base.css';
import './styles/grid.css';
import './styles/measure.css';
import './styles/pages.css';

const start = await arrive();
const root = document.getElementById('app')!;
root.replaceChildren();
render(<App start={start} />, root);
