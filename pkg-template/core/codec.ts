// How strings cross. The build hands these exports to wasm-bindgen's glue, the classes in place of the globals, so that
// it works where those are missing, as in jsdom. Lone surrogates cross as stand-ins (src/text/surrogate.rs).
import { JqlError } from '../common/index.js';

const STAND_IN = /[\u{10f800}-\u{10ffff}]/gu;
const { TextDecoder: NativeDecoder, TextEncoder: NativeEncoder } = globalThis as Partial<typeof globalThis>;

const STAND_IN_OFFSET = 0x10f800 - 0xd800;
const SURROGATE = /[\ud800-\udfff]/;

/** What one call may copy in, in code units. No query's tree comes near it. */
const ALLOWANCE = 100_000_000;
/** What a string counts for besides its length. */
const OVERHEAD = 4;
let copied = 0;

export function renewAllowance(): void {
  copied = 0;
}

/** Every string passes here on its way into the module. */
export function admitString(text: string): string {
  // An array or a tree can repeat one long string until the memory is full.
  if (copied > ALLOWANCE) throw new JqlError('too-long', 'The parts are together longer than a query may be');
  copied += text.length + OVERHEAD;
  return toStandIns(text);
}

/** `text` with a stand-in for each lone surrogate, and two for each character that would pass for one. */
function toStandIns(text: string): string {
  if (!SURROGATE.test(text)) return text;
  const standIn = (unit: string) => String.fromCodePoint(unit.charCodeAt(0) + STAND_IN_OFFSET);
  return text.replace(/[\p{Cs}\u{10f800}-\u{10ffff}]/gu, (found) => found.replace(/[\s\S]/g, standIn));
}

class Decoder {
  private readonly native = NativeDecoder && new NativeDecoder('utf-8', { ignoreBOM: true });

  decode(bytes: Uint8Array = new Uint8Array(0)): string {
    const text = this.native ? this.native.decode(bytes) : decodeSlowly(bytes);
    if (text.length === bytes.length) return text;
    return text.replace(STAND_IN, (standIn) => String.fromCharCode((standIn.codePointAt(0) ?? 0) - STAND_IN_OFFSET));
  }
}

function decodeSlowly(bytes: Uint8Array): string {
  let escaped = '';
  for (const byte of bytes) escaped += `%${byte.toString(16).padStart(2, '0')}`;
  return decodeURIComponent(escaped);
}

class SlowEncoder {
  encode(text: string): Uint8Array {
    const escaped = encodeURIComponent(text);
    const binary = escaped.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
    return Uint8Array.from(binary, (character) => character.charCodeAt(0));
  }
}

const Encoder: new () => SlowEncoder = NativeEncoder ?? SlowEncoder;

export { Decoder as TextDecoder, Encoder as TextEncoder };
