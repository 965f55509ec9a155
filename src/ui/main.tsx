import './kit/base.css';
import './kit/theme';
import { createRoot } from 'react-dom/client';

createRoot(document.getElementById('root')!).render(<h1>Groundtrack</h1>);
