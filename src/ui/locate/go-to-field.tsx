import { useEffect, useRef, useState, type SubmitEvent } from 'react';
import { parsePlace } from '../../geo/parse-place';
import { showOnMap } from '../../store/map/map';
import { searchPasses } from '../../store/map/passes';
import { Button } from '../kit/button';
import { TextField } from '../kit/field';
import { useGoToWanted } from './actions';
import styles from './locate.module.css';

export function GoToField() {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [error, setError] = useState<string | null>(null);
  const isWanted = useGoToWanted();

  useEffect(() => {
    if (!isWanted) return;
    input.current?.focus();
    input.current?.select();
    useGoToWanted.setState(false);
  }, [isWanted]);

  function go(event: SubmitEvent) {
    event.preventDefault();
    const parsed = parsePlace(text);
    setError('error' in parsed ? parsed.error : null);
    if ('error' in parsed) return;
    searchPasses([parsed.position]);
    showOnMap([parsed.position]);
  }

  return (
    <form className={styles.goTo} onSubmit={go}>
      <TextField
        ref={input}
        label="Go to a place"
        hideLabel
        placeholder="Degrees, DMS or MGRS"
        value={text}
        error={error}
        onChange={setText}
      />
      <Button type="submit">Go</Button>
    </form>
  );
}
