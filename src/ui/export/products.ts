import { Braces, Earth, FileText, Film, Image, Map, Sheet, type LucideIcon } from 'lucide-react';
import type { Content } from '../../export/chunks';
import { cutClip } from '../../export/clip/cut-clip';
import { exportMetadata, type MetadataFormat } from '../../export/metadata-formats';
import { reportText } from '../../export/report/report';
import type { Selection } from '../../export/selection';
import { InputError } from '../../formats/problem';
import type { Mission } from '../../mission/mission';
import { timeOfMark, useMarkup } from '../../store/markup/markup';
import { useRecording } from '../../store/recording';
import { useSettings } from '../../store/settings';
import { captionedFrame, stillAsDataUrl } from './frame-image';

export interface Product {
  id: string;
  label: string;
  description: string;
  icon: LucideIcon;
  /** What follows the recording's name in the file's. */
  ending: string;
  /** What there is to choose: nothing, the period, or also how many of its packets. */
  scope: 'frame' | 'period' | 'packets';
  needs?: 'video' | 'klv';
  make(mission: Mission, selection: Selection): Promise<{ content: Blob | Content; expectedBytes?: number }>;
}

/** About what one ST 0601 packet comes to in any of the text formats. */
const BYTES_PER_PACKET = 1000;

function marksOn(mission: Mission) {
  return useMarkup.getState().marks.map((mark) => ({ ...mark, time: timeOfMark(mark, mission) }));
}

function metadata(format: MetadataFormat, label: string, icon: LucideIcon, description: string): Product {
  return {
    id: format,
    label,
    icon,
    description,
    ending: `.${format}`,
    scope: 'packets',
    needs: 'klv',
    async make(mission, selection) {
      const { start, end, every } = selection;
      const inPeriod = (mission.packetCount * (end - start)) / (mission.end - mission.start || 1);
      return {
        content: await exportMetadata(
          format,
          useRecording.getState().name,
          mission,
          selection,
          marksOn(mission),
        ),
        expectedBytes: Math.min(inPeriod, (end - start) / every) * BYTES_PER_PACKET,
      };
    },
  };
}

export const PRODUCTS: Product[] = [
  {
    id: 'report',
    label: 'Report',
    description: 'Map, bookmarks and findings, as HTML to print',
    icon: FileText,
    ending: '-report.html',
    scope: 'period',
    async make(mission, period) {
      const { name } = useRecording.getState();
      const marks = marksOn(mission);
      const { coordinates } = useSettings.getState();
      return {
        content: reportText({ name, mission, period, marks, coordinates, pictureAt: stillAsDataUrl }),
      };
    },
  },
  {
    id: 'frame',
    label: 'Frame',
    description: 'This picture with time and place, as PNG',
    icon: Image,
    ending: '-frame.png',
    scope: 'frame',
    needs: 'video',
    make: async () => ({ content: await captionedFrame() }),
  },
  {
    id: 'clip',
    label: 'Clip',
    description: 'Video and KLV as .ts, not encoded again',
    icon: Film,
    ending: '-clip.ts',
    scope: 'period',
    async make(mission, period) {
      const { source } = useRecording.getState();
      if (!source) throw new InputError('The video of this feed is not kept, so no clip can be cut from it.');
      return cutClip(source, mission, period);
    },
  },
  metadata('csv', 'CSV', Sheet, 'Every item of every packet, for a spreadsheet'),
  metadata('geojson', 'GeoJSON', Map, 'Track, footprints and marks, for a GIS'),
  metadata('kml', 'KML', Earth, 'The same with times, for Google Earth'),
  metadata('jsonl', 'JSON Lines', Braces, 'Every decoded packet, for scripts'),
];
