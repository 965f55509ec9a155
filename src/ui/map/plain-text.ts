/** The words of a piece of HTML from a file or a server. The parsed document is inert: it runs and fetches nothing. */
export function plainText(html: string): string {
  const spaced = html.replace(/<(br|\/p|\/tr|\/div|\/li)\b/gi, '\n$&').replace(/<\/t[dh]\b/gi, ' $&');
  const { body } = new DOMParser().parseFromString(spaced, 'text/html');
  for (const element of body.querySelectorAll('script, style')) element.remove();
  return body.textContent.replace(/\s*\n\s*/g, '\n').trim();
}
