import { create } from 'zustand';
import type { LonLat } from '../../geo/position';
import { onNextRecording } from '../on-next-recording';
import { useSketch } from './sketch';

export interface Measurement {
  shape: 'line' | 'area';
  points: LonLat[];
}

/** It stays until it is dismissed, another tool is taken up or another recording is opened. */
export const useMeasurement = create<{ measurement: Measurement | null }>(() => ({ measurement: null }));

export function clearMeasurement(): void {
  useMeasurement.setState({ measurement: null });
}

useSketch.subscribe((now, before) => now.tool && now.tool !== before.tool && clearMeasurement());
onNextRecording(clearMeasurement);
