import { lazy } from 'react';
import { useRecording } from '../../store/recording';
import { usePlots } from './plot-store';
import styles from './plots.module.css';

const PlotRow = lazy(() => import('./plot-row'));

export function Plots() {
  const plots = usePlots();
  const channels = useRecording(({ mission }) => mission?.channels);
  if (plots.length === 0) return null;
  return (
    <div className={styles.plots}>
      {plots.map((plot) => {
        const channel = channels?.find(({ id }) => id === plot.channelId);
        return channel && <PlotRow key={plot.id} plot={plot} channel={channel} />;
      })}
    </div>
  );
}
