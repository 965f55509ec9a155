import { ChevronDown } from 'lucide-react';
import type { Program } from '../../formats/mpegts/program';
import { hasGeometry, type Channel } from '../../mission/channel';
import { useRecording } from '../../store/recording';
import { choosePrimaryChannel } from '../../store/recording-session';
import { channelName } from '../format/channel';
import { formatCount } from '../format/numbers';
import { Button } from '../kit/button';
import { Menu, MenuChoice } from '../kit/menu';
import { useMission } from '../kit/use-mission';

const CODEC_NAMES = { h264: 'H.264', hevc: 'HEVC', mpeg2: 'MPEG-2' };

function videoOptions(program: Program | undefined) {
  const videos = program?.streams.filter((stream) => stream.kind === 'video') ?? [];
  return videos.map(({ pid, codec }) => ({ value: pid, label: `PID ${pid}`, hint: CODEC_NAMES[codec] }));
}

function programOption(program: Program) {
  const codecs = videoOptions(program).map(({ hint }) => hint);
  const hasKlv = program.streams.some(({ kind }) => kind === 'klv');
  const hint = `${codecs.join(', ') || 'No video'}${hasKlv ? ', KLV' : ''}`;
  return {
    value: program.number,
    label: `Program ${program.number}`,
    hint,
    disabled: !hasKlv && codecs.length === 0,
  };
}

function channelOption(channel: Channel) {
  const traits = [formatCount(channel.count, 'packet'), channel.synchronous ? 'synchronous' : 'asynchronous'];
  if (!channel.hasPosition) traits.push('no position');
  return { value: channel.id, label: channelName(channel), hint: traits.join(', ') };
}

/** Shown only where the source has more than one program, video stream or KLV stream. */
export function StreamChooser() {
  const { mission } = useMission();
  const reread = useRecording((recording) => recording.reread);
  const choices = useRecording((recording) => recording.choices);
  if (!mission) return null;

  const { program, videoPid } = mission.contents;
  const programs = reread ? mission.programs.map(programOption) : [];
  const videos = reread ? videoOptions(mission.programs.find(({ number }) => number === program)) : [];
  const channels = mission.channels.filter(({ set }) => hasGeometry(set)).map(channelOption);
  if (Math.max(programs.length, videos.length, channels.length) < 2) return null;

  return (
    <Menu
      align="start"
      trigger={
        <Button variant="quiet" className="screen-only">
          Streams
          <ChevronDown aria-hidden />
        </Button>
      }
    >
      {programs.length > 1 && (
        <MenuChoice
          label="Program"
          value={program ?? -1}
          options={programs}
          onChange={(chosen) => reread?.({ ...choices, program: chosen, videoPid: undefined })}
        />
      )}
      {videos.length > 1 && (
        <MenuChoice
          label="Video"
          value={videoPid ?? -1}
          options={videos}
          onChange={(chosen) => reread?.({ ...choices, videoPid: chosen })}
        />
      )}
      {channels.length > 1 && (
        <MenuChoice
          label="KLV for the map"
          value={mission.primary?.id ?? ''}
          options={channels}
          onChange={choosePrimaryChannel}
        />
      )}
    </Menu>
  );
}
