import { notify } from '../../store/notices';

/** The Clipboard API is absent on plain `http://` origins, where only the old command works. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return copied;
}

/** Copies to the clipboard and tells the user whether it worked. Call it from a click or a key. */
export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) {
      notify('warning', 'The browser refused to copy. Select the text and copy it with the keyboard.');
      return;
    }
  }
  notify('info', text.length <= 60 ? `Copied ${text}` : 'Copied to the clipboard.');
}
