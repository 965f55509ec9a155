import { createRef, type ChangeEvent } from 'react';
import { openFiles } from '../../store/opening/open';
import { useShortcut } from '../kit/shortcuts';

const input = createRef<HTMLInputElement>();

/** Shows the browser's file chooser. What is chosen opens by its content, as if it had been dropped. */
export function chooseFiles(): void {
  input.current?.click();
}

function openChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  const files = [...(target.files ?? [])];
  // Otherwise choosing the same file again would raise no event.
  target.value = '';
  if (files.length > 0) void openFiles(files);
}

/** The page's only file input. */
export function FileInput() {
  useShortcut({ keys: 'Mod+o', label: 'Open files', group: 'General' }, chooseFiles);
  return <input ref={input} type="file" multiple hidden aria-label="Files to open" onChange={openChosen} />;
}
