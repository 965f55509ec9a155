import { escapeXml } from '../xml';

/** Markup that is already safe. Only the `html` tag makes it. */
export interface Html {
  readonly markup: string;
}

type Part = Html | string | number | null | undefined | false | readonly Part[];

function markupOf(part: Part): string {
  if (typeof part === 'string' || typeof part === 'number') return escapeXml(String(part));
  if (!part) return '';
  return 'markup' in part ? part.markup : part.map(markupOf).join('');
}

/** A template tag that escapes all it is given, so that text from a file cannot become markup. */
export function html(literals: TemplateStringsArray, ...parts: Part[]): Html {
  return { markup: literals.map((literal, index) => literal + markupOf(parts[index])).join('') };
}
