import sharp from 'sharp';

/** A JPEG of one colour. */
export function jpeg(background: string, width = 400, height = 500): Promise<Buffer> {
  return sharp({ create: { width, height, channels: 3, background } })
    .jpeg()
    .toBuffer();
}
