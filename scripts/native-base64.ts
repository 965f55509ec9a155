// Stands in for the rfc4648 package in the build. The geoid's 2 MB grid is base64, and the platform decodes it
// several times as fast, which every opening of a recording would otherwise wait for.

declare const Uint8Array: Uint8ArrayConstructor & { fromBase64?(text: string): Uint8Array };

function parse(text: string): Uint8Array {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  if (typeof Buffer !== 'undefined') return Buffer.from(text, 'base64');
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return bytes;
}

export const base64 = { parse };
