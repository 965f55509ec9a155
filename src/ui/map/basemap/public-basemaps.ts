import type { Basemap } from '../../../store/map/basemap';

export const PUBLIC_BASEMAPS: Basemap[] = [
  {
    type: 'xyz',
    name: 'OpenStreetMap',
    url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
    attribution: '© OpenStreetMap contributors',
    maxZoom: 19,
  },
  {
    type: 'xyz',
    name: 'Esri World Imagery',
    url: 'https://server.arcgisonline.com/ArcGIS/rest/services/World_Imagery/MapServer/tile/{z}/{y}/{x}',
    attribution: 'Esri, Maxar, Earthstar Geographics and the GIS User Community',
    maxZoom: 18,
  },
  {
    type: 'xyz',
    name: 'OpenTopoMap',
    url: 'https://{s}.tile.opentopomap.org/{z}/{x}/{y}.png',
    attribution: '© OpenStreetMap contributors, SRTM, OpenTopoMap (CC BY-SA)',
    maxZoom: 17,
  },
];
