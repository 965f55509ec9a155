import { Fragment } from 'react';
import { useGmti } from '../../../store/gmti/gmti';
import { Dialog } from '../../kit/dialog';
import { ExportButtons } from './export-buttons';

export default function GmtiExportDialog({ onClose }: { onClose(): void }) {
  const { sources } = useGmti();
  return (
    <Dialog open onOpenChange={onClose} title="Export GMTI">
      {sources.map((source, i) => (
        <Fragment key={`${i} ${source.file.name}`}>
          <strong>{source.file.name}</strong>
          <ExportButtons source={source} />
        </Fragment>
      ))}
    </Dialog>
  );
}
