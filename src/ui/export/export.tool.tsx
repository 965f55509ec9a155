import { Download } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { useRecording } from '../../store/recording';
import { Button } from '../kit/button';
import { useShortcut } from '../kit/shortcuts';
import type { Slot } from '../slots';

const ExportDialog = lazy(() => import('./export-dialog'));

function ExportTool() {
  const [open, setOpen] = useState(false);
  useShortcut({ keys: 'Mod+e', label: 'Export', group: 'General' }, () => setOpen(true));
  return (
    <>
      <Button variant="quiet" icon={Download} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Export
      </Button>
      <Suspense>{open && <ExportDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}

export default {
  id: 'export',
  label: 'Export',
  order: 80,
  useAvailable: () => useRecording(({ mission, kind }) => mission !== null && kind !== 'clock'),
  Component: ExportTool,
} satisfies Slot;
