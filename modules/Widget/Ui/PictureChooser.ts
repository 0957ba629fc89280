import { z } from 'zod';
import { UserError } from '#framework/error';
import type { UiConfig } from '#framework/ui-component';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import type { Chooser } from '../Api/Chooser';

const PREVIEW_WIDTH = 320;
const UPLOADED = z.array(z.object({ file: z.string().regex(/^[\w./-]+$/) }));

/** The value is a stored picture's file, for `pictureUrl`. */
export default class PictureChooser implements Chooser {
  field(): UiConfig {
    return { formElement: 'imageUploader' };
  }

  toForm(file: string): object[] {
    if (file === '') return [];
    return [{ file, name: file.split('/').at(-1), url: pictureUrl(file, PREVIEW_WIDTH), type: 'image' }];
  }

  fromForm(submitted: unknown): string {
    const { success, data } = UPLOADED.safeParse(submitted || []);
    if (!success) throw new UserError('Upload a picture, or choose one from the gallery.');
    return data[0]?.file ?? '';
  }
}
