/** Where a raster lies, in the form that `georeference` takes. */
export interface RasterPlacement {
  epsg: number;
  /** As in GDAL: x = t0 + t1·column + t2·row and y = t3 + t4·column + t5·row, from the outer corner. */
  transform: [number, number, number, number, number, number];
}

export interface ElevationGrid {
  width: number;
  height: number;
  /** Metres, row by row from the top; NaN in a void. */
  heights: Float32Array;
  datum: 'sea-level' | 'ellipsoid';
  placement: RasterPlacement;
  /** What was wrong with the file and what was done about it, as sentences. */
  warnings: string[];
}

/** From the deepest sea floor to the highest summit. Files mark voids with all sorts of other numbers. */
export function isEarthlyHeight(metres: number): boolean {
  return metres > -11_100 && metres < 9000 && metres !== -9999;
}

/** For a grid whose outer posts lie on its stated bounds, as in DTED and SRTM. Steps are in degrees. */
export function placePosts(west: number, north: number, lonStep: number, latStep: number): RasterPlacement {
  return { epsg: 4326, transform: [west - lonStep / 2, lonStep, 0, north + latStep / 2, 0, -latStep] };
}
