import type { SetName } from '../../formats/misb/summary';
import { everSends } from '../../mission/sent-sets';
import type { MissionState } from '../../mission/state';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { type Formats, useFormats } from '../format/formats';
import type { Scene } from '../map/layers/canvas-stack';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import type { LayerSlot } from '../slots';

interface FeatureLayer extends Pick<LayerSlot, 'id' | 'label' | 'order'> {
  /** The layer is offered where a recording has one of these ST 0601 tags, or the standalone set. */
  tags: readonly number[];
  standalone?: SetName;
  draw(scene: Scene, state: MissionState, formats: Formats): void;
}

/** A map layer that draws something from the metadata of the frame shown. */
export function featureLayer({ tags, standalone, draw, ...slot }: FeatureLayer): LayerSlot {
  function Layer() {
    const formats = useFormats();
    useCanvasLayer(
      (scene) => {
        const { state } = usePlayhead.getState();
        if (state) draw(scene, state, formats);
      },
      { everyFrame: true },
    );
    return null;
  }
  const useAvailable = () => useRecording(({ mission }) => everSends(mission, tags, standalone));
  return { ...slot, visibility: 'on', useAvailable, Component: Layer };
}
