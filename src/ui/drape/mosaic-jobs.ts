import { encodeGeoTiff, type GeoTiffImage } from '../../export/geotiff/encode';
import { frameResolution, Mosaic, mosaicTimes } from '../../export/geotiff/mosaic';
import { isoTime } from '../../export/iso-time';
import { bannerOf } from '../../export/marking';
import { InputError, messageOf } from '../../formats/problem';
import { describeFootprint } from '../../mission/geometry/describe';
import type { Geometry } from '../../mission/geometry/geometry';
import { onTerrain } from '../../mission/geometry/on-terrain';
import type { Mission } from '../../mission/mission';
import { geometryAt } from '../../mission/state';
import { showMapLayer } from '../../store/map/map';
import { notify } from '../../store/notices';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import type { Stretch } from '../../store/stretch';
import { useTerrain } from '../../store/map/terrain';
import { fileNameFor, saveFile } from '../export/save-file';
import { MOSAIC_LAYER, useMosaic } from './drape-store';
import { createPacer } from '../kit/pacer';
import { readPixels } from '../drawing/pixels';

interface Job {
  pause(): Promise<void>;
  report(fraction: number): void;
}

async function runJob(label: string, work: (job: Job) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const show = (fraction: number | null) =>
    useMosaic.setState({ job: { label, fraction, cancel: () => controller.abort() } });
  show(null);
  try {
    await work({ pause: createPacer(controller.signal), report: show });
  } catch (error) {
    if (!controller.signal.aborted) notify('error', messageOf(error));
  } finally {
    useMosaic.setState({ job: null });
  }
}

function describe(mosaic: Mosaic, mission: Mission, stretch: Stretch, geometry: Geometry): GeoTiffImage {
  const [first, last] = [stretch.start, stretch.end].map((time) => isoTime(mission.utcAt(time) ?? NaN));
  const times = first && last ? { START_TIME: first, END_TIME: last } : null;
  return {
    pixels: mosaic.pixels,
    placement: mosaic.placement,
    marking: bannerOf(mission, stretch),
    notes: { SOURCE: useRecording.getState().name, ...times, BASIS: describeFootprint(geometry) },
  };
}

async function save(image: GeoTiffImage, ending: string, { pause }: Job): Promise<void> {
  const parts = await encodeGeoTiff(image, pause);
  await saveFile(fileNameFor(useRecording.getState().name, ending), new Blob(parts, { type: 'image/tiff' }));
}

export function saveFrame(): Promise<void> {
  return runJob('Saving the frame', async (job) => {
    const { picture, state, time } = usePlayhead.getState();
    const geometry = state?.geometry;
    const mosaic = picture && geometry && Mosaic.around([geometry], picture);
    if (!mosaic) throw new InputError('This frame has no picture or no footprint. Choose one that has both.');
    await mosaic.add(readPixels(picture.image, picture.width, picture.height), geometry, job.pause);
    await save(describe(mosaic, state.mission, { start: time, end: time }, geometry), '-frame.tif', job);
  });
}

export function saveMosaic(): Promise<void> {
  const { mosaic } = useMosaic.getState();
  return runJob(
    'Saving the mosaic',
    async (job) => void (mosaic && (await save(mosaic, '-mosaic.tif', job))),
  );
}

function placedAt(mission: Mission, time: number): Geometry | null {
  const geometry = geometryAt(mission, time);
  return geometry && onTerrain(geometry, useTerrain.getState().terrain);
}

/** Views of the horizon would stretch the mosaic over tens of kilometres, so they serve only if all are so. */
async function planFrames(mission: Mission, stretch: Stretch, { pause }: Job) {
  const frames = [];
  for (const time of mission.primary ? await mosaicTimes(mission.primary, stretch, pause) : []) {
    const geometry = placedAt(mission, time);
    if (geometry) frames.push({ time, geometry });
    await pause();
  }
  const whole = frames.filter(({ geometry }) => !geometry.clipped);
  return whole.length > 0 ? whole : frames;
}

export function buildMosaic(stretch: Stretch): Promise<void> {
  return runJob('Building the mosaic', async (job) => {
    const { mission, player } = useRecording.getState();
    const { picture } = usePlayhead.getState();
    if (!mission || !player || !picture)
      throw new InputError('Go to a frame that has a picture, and try again.');
    const size = { width: picture.width, height: picture.height };
    const planned = await planFrames(mission, stretch, job);
    const mosaic = Mosaic.around(
      planned.map(({ geometry }) => geometry),
      size,
    );
    if (!mosaic) throw new InputError('No frame of this stretch has a footprint. Choose another stretch.');

    let frames = 0;
    for (const [index, { time, geometry }] of planned.entries()) {
      job.report(index / planned.length);
      const share = Math.min(1, (frameResolution(geometry, size) ?? Infinity) / mosaic.resolution);
      const still = await player.still(time, Math.max(16, Math.ceil(size.width * share)), true);
      const pixels = still && readPixels(still.image, still.image.width, still.image.height);
      still?.image.close();
      const placed = still && placedAt(mission, still.time);
      if (pixels && placed && (await mosaic.add(pixels, placed, job.pause))) frames++;
      await job.pause();
    }
    if (frames === 0)
      throw new InputError('No frame of this stretch could be decoded. Choose another stretch.');
    useMosaic.setState({ mosaic: { ...describe(mosaic, mission, stretch, planned[0]!.geometry), frames } });
    showMapLayer(MOSAIC_LAYER, true);
  });
}
