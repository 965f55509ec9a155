import { lazy } from 'react';
import { useRecording } from '../../store/recording';
import type { Slot } from '../slots';
import { ExportButton } from './export-button';

const ExportDialog = lazy(() => import('./export-dialog'));

export default {
  id: 'export',
  label: 'Export',
  order: 80,
  useAvailable: () => useRecording(({ mission, kind }) => mission !== null && kind !== 'clock'),
  Component: () => <ExportButton Dialog={ExportDialog} />,
} satisfies Slot;
