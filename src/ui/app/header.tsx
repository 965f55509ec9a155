import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../kit/button';
import { Spacer } from '../kit/panel';
import styles from './app.module.css';
import { showHelp } from './help';
import icon from './icon.svg';
import { SettingsButton } from './settings-button';

interface HeaderProps {
  /** What is open. */
  children?: ReactNode;
  tools?: ReactNode;
}

export function Header({ children, tools }: HeaderProps) {
  return (
    <header className={styles.header}>
      <h1>
        <img src={icon} alt="" width={22} height={22} draggable={false} />
        <span>Groundtrack</span>
      </h1>
      {children}
      <Spacer />
      <div className={`${styles.tools} screen-only`}>
        {tools}
        <SettingsButton />
        <IconButton icon={CircleHelp} label="Help" keys="?" onClick={showHelp} />
      </div>
    </header>
  );
}
