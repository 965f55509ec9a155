export const USAGE = `Aerial video in step with its KLV metadata and GMTI, on a map.

Usage:
  groundtrack [FILE…] [--port N] [--no-open]
      Serve the app on 127.0.0.1 with these files opened, and start a browser.

  groundtrack export FILE… --format jsonl|csv|geojson|kml [--output PATH]
                     [--from TIME] [--to TIME] [--every SECONDS]
                     [--program N] [--ignore-checksums] [--date YYYY-MM-DD]
      Write the metadata to standard output or PATH. Findings go to standard error.

  groundtrack check FILE… [--json] [--program N] [--ignore-checksums]
      Decode and index everything, and report streams, counts, findings and conformance.

  groundtrack stream SOURCE [--port N] [--loop] [--host ADDRESS] [--cors ORIGIN]
                     [--segment SECONDS] [--window SECONDS]
      Serve a recording in real time, or a udp:// feed, as live HLS with the app beside it.

  groundtrack --help | --version

FILE is a transport stream, bare KLV or STANAG 4607 GMTI, known by its content.
Consecutive files are read as one recording. TIME counts from the first frame: 90.5 or 1:30.5.

Exit status: 0 done, even where damage was skipped; 1 check found violations;
2 wrong usage, or a file that cannot be read at all.`;
