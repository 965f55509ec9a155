import type { SaveRecording } from '../../store/live/live';
import { useRecording } from '../../store/recording';
import { fileNameFor, saveFile } from '../export/save-file';
import { formatUtc } from '../format/time';

/** Names files after the feed that is open now, such as `feed-20240514T173005Z.ts`, and then `…Z-2.ts`. */
export function recordingSaver(): SaveRecording {
  const { name } = useRecording.getState();
  const now = Date.now() * 1000;
  return (file, utc, part) => {
    const start = formatUtc(utc ?? now, 0)
      .replace(' ', 'T')
      .replace(/[^\dT]/g, '');
    void saveFile(fileNameFor(name, `-${start}Z${part > 1 ? `-${part}` : ''}.ts`), file);
  };
}
