import { useMarkupStorage } from '../../store/markup/markup-session';
import { Button } from '../kit/button';
import { Callout } from '../kit/status';
import { saveSessionFile } from './mark-actions';
import styles from './markup.module.css';

function SaveButton({ text }: { text?: string }) {
  return (
    <Button size="small" onClick={() => saveSessionFile(text)}>
      Save as a file
    </Button>
  );
}

/** What is wrong with the browser's storage, if anything. */
export function StorageNotes() {
  const { failure, unreadable } = useMarkupStorage();
  if (!failure && unreadable.length === 0) return null;
  return (
    <div className={styles.notes}>
      {failure && (
        <Callout tone="error" action={<SaveButton />}>
          {failure}
        </Callout>
      )}
      {unreadable.map((text, index) => (
        <Callout key={index} tone="warning" action={<SaveButton text={text} />}>
          Earlier markup of this recording is damaged or from a newer Groundtrack. It is kept untouched.
        </Callout>
      ))}
    </div>
  );
}
