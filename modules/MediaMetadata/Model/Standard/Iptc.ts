import type { PictureMetadata } from '../../Api/Metadata';
import type { MetadataBlocks, MetadataReader, MetadataWriter } from '../../Api/pools';
import { addPart, bigEndian, damaged, decodeText, join, slice } from '../binary';
import { unwrapIptc, wrapIptc } from './photoshop';

// A tag is a record's number and a dataset's, one byte each.
const ENVELOPE_VERSION = 0x0100;
const CHARACTER_SET = 0x015a;
const RECORD_VERSION = 0x0200;
const TITLE = 0x0205;
const KEYWORD = 0x0219;
const DESCRIPTION = 0x0278;
const FIRST_BINARY = 0x02c8;
const RASTERIZED_CAPTION = 0x027d;
const LONG_FORM = 0x8000;

interface Dataset {
  tag: number;
  data: Buffer;
}

function parse(bytes: Buffer): Dataset[] {
  const datasets: Dataset[] = [];
  let at = 0;
  while (bytes[at]) {
    if (bytes[at] !== 0x1c) throw damaged();
    const stated = bytes.readUInt16BE(at + 3);
    const extra = stated >= LONG_FORM ? stated - LONG_FORM : 0;
    const data = slice(bytes, at + 5 + extra, extra > 0 ? bytes.readUIntBE(at + 5, extra) : stated);
    addPart(datasets, { tag: bytes.readUInt16BE(at + 1), data });
    at += 5 + extra + data.length;
  }
  return datasets;
}

function serialize({ tag, data }: Dataset): Buffer {
  const length =
    data.length < LONG_FORM
      ? bigEndian(data.length, 2)
      : join(bigEndian(LONG_FORM + 4, 2), bigEndian(data.length, 4));
  return join('\x1c', bigEndian(tag, 2), length, data);
}

/** The character set holds for the whole block, so the text that stays must follow it. */
function toUtf8({ tag, data }: Dataset): Dataset {
  const isText = tag > RECORD_VERSION && tag < FIRST_BINARY && tag !== RASTERIZED_CAPTION;
  return { tag, data: isText ? Buffer.from(decodeText(data)) : data };
}

/** A field that is too long for IPTC is left to XMP, since a shortened copy would be read first. */
function ifFitting(tag: number, texts: string[], maxBytes: number): Dataset[] {
  const datasets = texts.filter(Boolean).map((text) => ({ tag, data: Buffer.from(text) }));
  return datasets.every(({ data }) => data.length <= maxBytes) ? datasets : [];
}

export default class Iptc implements MetadataReader, MetadataWriter {
  read({ iptc }: MetadataBlocks): Partial<PictureMetadata> {
    const datasets = iptc ? parse(unwrapIptc(iptc)) : [];
    const texts = (wanted: number): string[] =>
      datasets.filter(({ tag }) => tag === wanted).map(({ data }) => decodeText(data));
    return { title: texts(TITLE)[0], description: texts(DESCRIPTION)[0], keywords: texts(KEYWORD) };
  }

  write({ iptc }: MetadataBlocks, { title, description, keywords }: PictureMetadata): MetadataBlocks {
    if (!iptc) return {};
    const replaced = [CHARACTER_SET, TITLE, KEYWORD, DESCRIPTION];
    const kept = parse(unwrapIptc(iptc)).filter(({ tag }) => !replaced.includes(tag));
    const versions = [ENVELOPE_VERSION, RECORD_VERSION].filter(
      (version) => !kept.some(({ tag }) => tag === version),
    );
    const datasets = [
      ...versions.map((tag) => ({ tag, data: bigEndian(4, 2) })),
      { tag: CHARACTER_SET, data: join('\x1b%G') },
      ...kept.map(toUtf8),
      ...ifFitting(TITLE, [title], 64),
      ...ifFitting(KEYWORD, keywords, 64),
      ...ifFitting(DESCRIPTION, [description], 2000),
    ].sort((first, second) => first.tag - second.tag);
    return { iptc: wrapIptc(iptc, Buffer.concat(datasets.map(serialize))) };
  }
}
