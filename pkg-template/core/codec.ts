// The build puts these in place of the globals that wasm-bindgen's glue uses. They work where those are missing, as
// in jsdom, and the decoder turns the module's stand-ins back into lone surrogates (see src/text/surrogate.rs).

const STAND_IN = /[\u{10f800}-\u{10ffff}]/gu;
const { TextDecoder: NativeDecoder, TextEncoder: NativeEncoder } = globalThis as Partial<typeof globalThis>;

class Decoder {
  private readonly native = NativeDecoder && new NativeDecoder('utf-8', { ignoreBOM: true });

  decode(bytes: Uint8Array = new Uint8Array(0)): string {
    const text = this.native ? this.native.decode(bytes) : decodeSlowly(bytes);
    if (text.length === bytes.length) return text;
    return text.replace(STAND_IN, (standIn) => String.fromCharCode((standIn.codePointAt(0) ?? 0) - 0x10f800 + 0xd800));
  }
}

function decodeSlowly(bytes: Uint8Array): string {
  let escaped = '';
  for (const byte of bytes) escaped += `%${byte.toString(16).padStart(2, '0')}`;
  return decodeURIComponent(escaped);
}

class SlowEncoder {
  encode(text: string): Uint8Array {
    const escaped = encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
    const binary = escaped.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
    return Uint8Array.from(binary, (character) => character.charCodeAt(0));
  }
}

const Encoder: new () => SlowEncoder = NativeEncoder ?? SlowEncoder;

export { Decoder as TextDecoder, Encoder as TextEncoder };
