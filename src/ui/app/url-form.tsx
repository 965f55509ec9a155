import { useState, type FormEvent } from 'react';
import { openUrl } from '../../store/opening/open';
import { Button } from '../kit/button';
import { TextField } from '../kit/field';
import styles from './start.module.css';

/** Outlives the form, so that an address that failed can be mended rather than typed again. */
let lastTyped = '';

export function UrlForm({ onOpen }: { onOpen?(): void }) {
  const [url, setUrl] = useState(lastTyped);
  const [error, setError] = useState<string | null>(null);

  function submit(event: FormEvent) {
    event.preventDefault();
    if (!url.trim()) return setError('Paste the address of a recording or an HLS playlist first.');
    lastTyped = url;
    void openUrl(url.trim());
    onOpen?.();
  }

  return (
    <form className={styles.urlForm} onSubmit={submit}>
      <TextField
        label="URL of a recording or live HLS stream"
        inputMode="url"
        placeholder="https://…/live.m3u8"
        className={styles.urlInput}
        value={url}
        error={error}
        onChange={(typed) => {
          setUrl(typed);
          setError(null);
        }}
      />
      <Button type="submit" size="large">
        Open URL
      </Button>
    </form>
  );
}
