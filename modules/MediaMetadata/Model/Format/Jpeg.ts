import { UserError } from '#framework/error';
import type { MetadataBlocks, MetadataFormat } from '../../Api/pools';
import { addPart, bigEndian, damaged, EXIF_HEADER, hasText, join, slice } from '../binary';

const START = '\xff\xd8';
const JFIF = 0xe0;
const START_OF_SCAN = 0xda;
const MAX_SEGMENT = 65_533;

const PLACES = {
  exif: { marker: 0xe1, header: EXIF_HEADER },
  xmp: { marker: 0xe1, header: 'http://ns.adobe.com/xap/1.0/\0' },
  iptc: { marker: 0xed, header: 'Photoshop 3.0\0' },
};
type Kind = keyof typeof PLACES;

interface Segment {
  marker: number;
  data: Buffer;
}

function parse(bytes: Buffer): { segments: Segment[]; scan: Buffer } {
  const segments: Segment[] = [];
  let at = START.length;
  for (;;) {
    if (bytes[at] !== 0xff) throw damaged();
    while (bytes[at + 1] === 0xff) at++;
    const marker = bytes.readUInt8(at + 1);
    if (marker === START_OF_SCAN) return { segments, scan: bytes.subarray(at) };
    const data = slice(bytes, at + 4, bytes.readUInt16BE(at + 2) - 2);
    addPart(segments, { marker, data });
    at += 4 + data.length;
  }
}

function holds({ marker, data }: Segment, kind: Kind): boolean {
  return marker === PLACES[kind].marker && hasText(data, PLACES[kind].header);
}

/** Only Photoshop's resources may run over several segments. */
function segmentsFor(kind: Kind, block: Buffer): Segment[] {
  const { marker, header } = PLACES[kind];
  const room = MAX_SEGMENT - header.length;
  if (kind !== 'iptc' && block.length > room) {
    throw new UserError('The metadata is too long for a JPEG file.');
  }
  return Array.from({ length: Math.ceil(block.length / room) }, (_unused, index) => ({
    marker,
    data: join(header, block.subarray(index * room, (index + 1) * room)),
  }));
}

/** A new block goes after JFIF and EXIF, which must come first, and before anything that holds offsets. */
function replace(segments: Segment[], kind: Kind, block: Buffer): Segment[] {
  const isLeading = (segment: Segment): boolean => segment.marker === JFIF || holds(segment, 'exif');
  const first = segments.findIndex((segment) => holds(segment, kind));
  const place = first >= 0 ? first : segments.findIndex((segment) => !isLeading(segment));
  const kept = segments.filter((segment, index) =>
    kind === 'iptc' ? !holds(segment, kind) : index !== first,
  );
  return kept.toSpliced(place, 0, ...segmentsFor(kind, block));
}

export default class Jpeg implements MetadataFormat {
  matches(bytes: Buffer): boolean {
    return hasText(bytes, START);
  }

  extract(bytes: Buffer): MetadataBlocks {
    const { segments } = parse(bytes);
    const parts = (kind: Kind): Buffer[] =>
      segments
        .filter((segment) => holds(segment, kind))
        .map(({ data }) => data.subarray(PLACES[kind].header.length));
    return { iptc: Buffer.concat(parts('iptc')), xmp: parts('xmp')[0], exif: parts('exif')[0] };
  }

  embed(bytes: Buffer, blocks: MetadataBlocks): Buffer {
    const parsed = parse(bytes);
    let { segments } = parsed;
    for (const kind of ['exif', 'iptc', 'xmp'] as const) {
      if (blocks[kind]) segments = replace(segments, kind, blocks[kind]);
    }
    const written = segments.map(({ marker, data }) =>
      join(Buffer.of(0xff, marker), bigEndian(data.length + 2, 2), data),
    );
    return join(START, Buffer.concat(written), parsed.scan);
  }
}
