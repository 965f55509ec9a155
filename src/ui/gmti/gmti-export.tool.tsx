import { lazy } from 'react';
import { useRecording } from '../../store/recording';
import { ExportButton } from '../export/export-button';
import type { Slot } from '../slots';

const GmtiExportDialog = lazy(() => import('./panel/export-dialog'));

/** With no recording, GMTI is all that there is to export. */
export default {
  id: 'gmti-export',
  label: 'Export',
  order: 80,
  useAvailable: () => useRecording(({ kind }) => kind === 'clock'),
  Component: () => <ExportButton Dialog={GmtiExportDialog} />,
} satisfies Slot;
