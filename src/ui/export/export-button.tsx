import { Download } from 'lucide-react';
import { type ComponentType, Suspense, useState } from 'react';
import { Button } from '../kit/button';
import { useShortcut } from '../kit/shortcuts';

/** The header's button, and the dialog that it opens. */
export function ExportButton({ Dialog }: { Dialog: ComponentType<{ onClose(): void }> }) {
  const [open, setOpen] = useState(false);
  useShortcut({ keys: 'Mod+e', label: 'Export', group: 'General' }, () => setOpen(true));
  return (
    <>
      <Button variant="quiet" icon={Download} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Export
      </Button>
      <Suspense>{open && <Dialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
