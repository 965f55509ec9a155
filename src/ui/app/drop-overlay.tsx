import { Import } from 'lucide-react';
import { useEffect, useState } from 'react';
import { notify } from '../../store/notices';
import { openFiles, openUrl } from '../../store/opening/open';
import styles from './app.module.css';

function carriesSource({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.some((type) => type === 'Files' || type === 'text/uri-list') ?? false;
}

function openDropped(transfer: DataTransfer): void {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry());
  const folders = entries.flatMap((entry) => (entry?.isDirectory ? [entry.name] : []));
  for (const name of folders) notify('warning', `${name} is a folder. Open it and drop the files inside.`);
  const files = [...transfer.files].filter(({ name }) => !folders.includes(name));
  const url = transfer
    .getData('text/uri-list')
    .split(/\r?\n/)
    .find((line) => /^https?:/i.test(line));
  if (files.length > 0) void openFiles(files);
  else if (url) void openUrl(url);
}

/** Takes files and links dropped anywhere on the page. */
export function DropOverlay() {
  const [over, setOver] = useState(false);

  useEffect(() => {
    const stop = new AbortController();
    // Each element crossed raises its own enter and leave.
    let depth = 0;
    const on = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!carriesSource(event)) return;
        event.preventDefault();
        handle(event);
        setOver(depth > 0);
      };
      addEventListener(type, listener, { signal: stop.signal });
    };
    on('dragenter', () => depth++);
    on('dragover', () => (depth ||= 1));
    on('dragleave', () => (depth = Math.max(0, depth - 1)));
    on('drop', ({ dataTransfer }) => {
      depth = 0;
      if (dataTransfer) openDropped(dataTransfer);
    });
    return () => stop.abort();
  }, []);

  return (
    over && (
      <div className={styles.dropOverlay}>
        <Import aria-hidden />
        <strong>Drop to open</strong>
        <p>A recording replaces the one that is open. GMTI, terrain and map files are added to it.</p>
      </div>
    )
  );
}
