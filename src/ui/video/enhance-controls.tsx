import { SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import { Button, IconButton } from '../kit/button';
import { Popover } from '../kit/popover';
import { useShortcut } from '../kit/shortcuts';
import { Slider } from '../kit/slider';
import { Switch } from '../kit/switch';
import { AS_RECORDED, type Enhancement, isEnhanced } from './enhance';

const percent = (share: number) => `${Math.round(share * 100)}%`;

const SLIDERS = [
  { key: 'brightness', label: 'Brightness', min: -1, max: 1, format: percent },
  { key: 'contrast', label: 'Contrast', min: 0.25, max: 4, format: percent },
  { key: 'gamma', label: 'Gamma', min: 0.25, max: 4, format: (gamma: number) => gamma.toFixed(2) },
  { key: 'sharpen', label: 'Sharpen', min: 0, max: 1, format: percent },
] as const;

interface EnhanceControlsProps {
  value: Enhancement;
  onChange(value: Enhancement): void;
}

export function EnhanceControls({ value, onChange }: EnhanceControlsProps) {
  const [open, setOpen] = useState(false);
  const change = (part: Partial<Enhancement>) => onChange({ ...value, ...part });
  const group = 'Picture';
  useShortcut({ keys: 'e', label: 'Enhance the picture', group }, () => setOpen(!open));
  useShortcut({ keys: 'Shift+e', label: 'Auto-levels', group }, () =>
    change({ autoLevels: !value.autoLevels }),
  );
  useShortcut({ keys: 'Shift+i', label: 'Invert', group }, () => change({ invert: !value.invert }));

  const trigger = (
    <IconButton icon={SlidersHorizontal} label="Enhance the picture" keys="e" pressed={isEnhanced(value)} />
  );
  return (
    <Popover title="Enhance" trigger={trigger} side="right" align="start" open={open} onOpenChange={setOpen}>
      {SLIDERS.map(({ key, ...slider }) => (
        <Slider
          key={key}
          {...slider}
          step={0.05}
          value={value[key]}
          onChange={(to) => change({ [key]: to })}
        />
      ))}
      <Switch
        label="Auto-levels"
        checked={value.autoLevels}
        onChange={(autoLevels) => change({ autoLevels })}
      />
      <Switch label="Invert" checked={value.invert} onChange={(invert) => change({ invert })} />
      <Button disabled={!isEnhanced(value)} onClick={() => onChange(AS_RECORDED)}>
        Show as recorded
      </Button>
    </Popover>
  );
}
