import { MapNote } from '../layers/map-note';

export function BasemapFailure({ name, cause }: { name: string; cause: string }) {
  return (
    <MapNote>
      {name} is not loading. {cause}
    </MapNote>
  );
}
