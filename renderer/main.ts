import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './ui/theme.css';
import './ui/base.css';
import { connect } from './shell/session.ts';

// The views are imported only now, so that they can read the workspace and what was remembered for it.
void connect().then(async () => (await import('./frame/start-window.ts')).startWindow());
