/**
 * A way to see bytes as a string of code units and to get the very same bytes back, valid or not. Nothing is decoded,
 * so nothing can be lost.
 */
export interface Encoding {
  /** The bytes in a code unit. */
  readonly unitSize: number;
  toUnits(bytes: Buffer): string;
  /** Writes code units into a buffer that has room for them, and returns the part that they fill. */
  toBytes(units: string, room: Buffer): Buffer;
  /** Spells text, such as a layout's, in code units. */
  fromText(text: string): string;
  /** Reads code units as text. */
  toText(units: string): string;
}

const NOT_ASCII: RegExp = /[^\0-\x7f]/;

/** UTF-8 and the legacy code pages, which all spell a timestamp as ASCII does. Text beyond that is taken as UTF-8. */
const BYTES: Encoding = {
  unitSize: 1,
  toUnits: (bytes) => bytes.toString("latin1"),
  toBytes: (units, room) => room.subarray(0, room.write(units, "latin1")),
  fromText: (text) => (NOT_ASCII.test(text) ? Buffer.from(text).toString("latin1") : text),
  toText(units: string): string {
    const text = NOT_ASCII.test(units) ? Buffer.from(units, "latin1").toString() : units;
    return text.includes("\ufffd") ? units : text;
  },
};

const UTF_16_LE: Encoding = {
  unitSize: 2,
  toUnits: (bytes) => bytes.toString("utf16le"),
  toBytes: (units, room) => room.subarray(0, room.write(units, "utf16le")),
  fromText: (text) => text,
  toText: (units) => units,
};

const UTF_16_BE: Encoding = {
  ...UTF_16_LE,
  toUnits: (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
  toBytes: (units, room) => UTF_16_LE.toBytes(units, room).swap16(),
};

/** Tells a file's encoding by its first two bytes, which may be a byte-order mark. */
export function encodingOf(start: Uint8Array): Encoding {
  if (start[0] === 0xff && start[1] === 0xfe) return UTF_16_LE;
  return start[0] === 0xfe && start[1] === 0xff ? UTF_16_BE : BYTES;
}
