import { z } from 'zod';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';

const PREVIEW_WIDTH = 320;

/** A stored picture as an image uploader holds it. */
export function formPicture(file: string): Record<'file' | 'name' | 'url' | 'type', string> {
  return { file, name: file.split('/').at(-1) ?? file, url: pictureUrl(file, PREVIEW_WIDTH), type: 'image' };
}

/** Reads an uploader of one picture as its file, or null. */
export const singlePicture = z
  .array(z.object({ file: z.string().regex(/^[\w./-]+$/) }))
  .default([])
  .transform(([first]) => first?.file ?? null);
