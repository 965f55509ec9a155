import { type SubmitEvent, useId, useState } from 'react';
import { addOwnBasemap, type Basemap } from '../../../store/map/basemap';
import { Button } from '../../kit/button';
import { Dialog } from '../../kit/dialog';
import { TextField } from '../../kit/field';
import { Segmented } from '../../kit/segmented';
import { basemapFault, guessBasemapType } from './basemap-url';
import styles from './basemap.module.css';

const TYPES = [
  { value: 'xyz', label: 'XYZ tiles', example: 'https://tiles.example/{z}/{x}/{y}.png' },
  { value: 'wms', label: 'WMS', example: 'https://maps.example/wms' },
  { value: 'style', label: 'Style', example: 'https://maps.example/style.json' },
  { value: 'pmtiles', label: 'PMTiles', example: 'https://maps.example/region.pmtiles' },
] as const;

/** People leave the scheme off, which would make the address a path of this site. */
function withScheme(url: string): string {
  return /^([a-z][a-z+]*:\/\/|\.{0,2}\/)/i.test(url) ? url : `${location.protocol}//${url}`;
}

export function OwnBasemapDialog({ onClose }: { onClose(): void }) {
  const formId = useId();
  const [type, setType] = useState<Basemap['type']>('xyz');
  const [url, setUrl] = useState('');
  const [layers, setLayers] = useState('');
  const [name, setName] = useState('');
  const [fault, setFault] = useState<string | null>(null);

  function changeUrl(text: string) {
    setUrl(text);
    setType(guessBasemapType(text.trim()) ?? type);
    setFault(null);
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    const address = withScheme(url.trim());
    const host = /\/\/([^/?]+)/.exec(address)?.[1] ?? location.host;
    const basemap = { type, url: address, layers: layers.trim(), name: name.trim() || host };
    const found = basemapFault(basemap, location.href);
    if (found) return setFault(found);
    addOwnBasemap(basemap);
    onClose();
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Your own map server"
      description="The server will learn which places you look at. It must allow this site by CORS."
      footer={
        <Button variant="primary" type="submit" form={formId}>
          Use this map
        </Button>
      }
    >
      <form id={formId} className={styles.form} onSubmit={submit}>
        <TextField
          label="Address"
          value={url}
          onChange={changeUrl}
          error={fault}
          placeholder={TYPES.find(({ value }) => value === type)?.example}
          spellCheck={false}
          autoFocus
        />
        <Segmented<Basemap['type']> label="Kind" value={type} options={TYPES} onChange={setType} />
        {type === 'wms' && (
          <TextField label="Layers" hint="With commas between them" value={layers} onChange={setLayers} />
        )}
        <TextField label="Name" value={name} onChange={setName} placeholder="Optional" />
      </form>
    </Dialog>
  );
}
