import './kit/base.css';
import './kit/theme';
import { createRoot } from 'react-dom/client';
import { openFromQuery } from '../store/opening/open';
import { App } from './app/app';
import { keepOfflineCopy } from './offline';

createRoot(document.getElementById('root')!).render(<App />);
keepOfflineCopy();
void openFromQuery(location.search);
