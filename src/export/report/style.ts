import { html } from './html';

/** Black on white, for paper. The marking is the head and foot of a table, which browsers repeat on every page. */
export const STYLE = html`<style>
  @page {
    margin: 12mm 15mm;
  }
  * {
    box-sizing: border-box;
    print-color-adjust: exact;
    -webkit-print-color-adjust: exact;
  }
  body {
    max-width: 190mm;
    margin: 0 auto;
    color: #171d26;
    background: #fff;
    font:
      10.5pt/1.45 system-ui,
      sans-serif;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }
  h1 {
    margin: 0 0 8pt;
    font-size: 18pt;
  }
  h2 {
    margin: 16pt 0 6pt;
    border-bottom: 1px solid #b3bcc8;
    font-size: 13pt;
    break-after: avoid;
  }
  h3 {
    margin: 0 0 2pt;
    font-size: 11pt;
  }
  p {
    margin: 3pt 0;
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  td {
    padding: 0;
  }
  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 1pt 12pt;
    margin: 0;
  }
  dt,
  figcaption,
  .quiet {
    color: #495463;
  }
  dd {
    margin: 0;
  }
  figure {
    margin: 0;
    break-inside: avoid;
  }
  figcaption {
    font-size: 9pt;
  }
  svg {
    display: block;
    width: 100%;
    border: 1px solid #b3bcc8;
    background: #f7f8fa;
    font-size: 12px;
  }
  svg path {
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  svg text {
    fill: #171d26;
    stroke: #f7f8fa;
    stroke-width: 3px;
    paint-order: stroke;
  }
  article {
    display: flex;
    align-items: flex-start;
    gap: 10pt;
    padding: 6pt 0;
    break-inside: avoid;
  }
  article + article {
    border-top: 1px solid #d9dee5;
  }
  article img {
    flex: none;
    width: 45%;
  }
  .marking {
    margin: 8pt 0;
    padding: 3pt;
    border: 1.5px solid;
    font-weight: 700;
    letter-spacing: 0.04em;
    text-align: center;
  }
  .note {
    white-space: pre-wrap;
  }
  .severity {
    flex: none;
    width: 20mm;
    font-weight: 600;
    text-transform: capitalize;
  }
  .violation {
    color: #b8281e;
  }
  .warning {
    color: #855400;
  }
</style>`;
