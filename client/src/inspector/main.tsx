import { render } from 'preact';
import './styles/index.css';

render(<main />, document.body);
