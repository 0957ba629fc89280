import { createHash } from 'node:crypto';
import { addPart, bigEndian, damaged, evenPadding, join, slice } from '../binary';

const IPTC = 0x0404;
/** Tells other programs whether IPTC was changed without XMP. */
const IPTC_DIGEST = 0x0425;
const DATASET_MARKER = 0x1c;

interface Resource {
  id: number;
  /** The signature, id and name. */
  head: Buffer;
  data: Buffer;
}

function parse(block: Buffer): Resource[] {
  const resources: Resource[] = [];
  let at = 0;
  while (block[at]) {
    if (!/^(8BIM|PHUT|DCSR|AgHg|MeSa)$/.test(block.toString('latin1', at, at + 4))) throw damaged();
    const nameSize = block.readUInt8(at + 6) + 1;
    const head = slice(block, at, 6 + nameSize + (nameSize % 2));
    const data = slice(block, at + head.length + 4, block.readUInt32BE(at + head.length));
    addPart(resources, { id: head.readUInt16BE(4), head, data });
    at += head.length + 4 + data.length + (data.length % 2);
  }
  return resources;
}

/** The IPTC datasets in Photoshop's resources, or the block itself if it is bare datasets. */
export function unwrapIptc(block: Buffer): Buffer {
  if (block[0] === DATASET_MARKER) return block;
  return parse(block).find(({ id }) => id === IPTC)?.data ?? Buffer.alloc(0);
}

export function wrapIptc(block: Buffer, datasets: Buffer): Buffer {
  if (block[0] === DATASET_MARKER) return datasets;
  const resources = parse(block);
  if (!resources.some(({ id }) => id === IPTC)) {
    resources.push({ id: IPTC, head: join('8BIM', bigEndian(IPTC, 2), '\0\0'), data: datasets });
  }
  const changed: Record<number, Buffer> = {
    [IPTC]: datasets,
    [IPTC_DIGEST]: createHash('md5').update(datasets).digest(),
  };
  return Buffer.concat(
    resources.map((resource) => {
      const data = changed[resource.id] ?? resource.data;
      return join(resource.head, bigEndian(data.length, 4), data, evenPadding(data.length));
    }),
  );
}
