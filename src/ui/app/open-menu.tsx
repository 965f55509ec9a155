import { FolderOpen, Link, Play, Radar } from 'lucide-react';
import { useState } from 'react';
import { openDemo } from '../../store/opening/open';
import { Button } from '../kit/button';
import { Dialog } from '../kit/dialog';
import { Menu, MenuItem } from '../kit/menu';
import { chooseFiles } from './file-input';
import { UrlForm } from './url-form';

export function OpenMenu() {
  const [askingForUrl, setAskingForUrl] = useState(false);
  return (
    <>
      <Menu
        align="start"
        trigger={
          <Button variant="quiet" icon={FolderOpen} className="screen-only">
            Open
          </Button>
        }
      >
        <MenuItem
          icon={FolderOpen}
          keys="Mod+o"
          hint="Video, KLV, GMTI, terrain, maps or a session"
          onSelect={chooseFiles}
        >
          Files…
        </MenuItem>
        <MenuItem icon={Link} hint="A recording or a live HLS stream" onSelect={() => setAskingForUrl(true)}>
          URL…
        </MenuItem>
        <MenuItem icon={Play} hint="A synthetic flight, with GMTI" onSelect={() => openDemo('flight')}>
          Demo
        </MenuItem>
        <MenuItem icon={Radar} hint="Synthetic radar imagery" onSelect={() => openDemo('sar')}>
          SAR sample
        </MenuItem>
      </Menu>
      <Dialog title="Open a URL" width={560} open={askingForUrl} onOpenChange={setAskingForUrl}>
        <UrlForm onOpen={() => setAskingForUrl(false)} />
      </Dialog>
    </>
  );
}
