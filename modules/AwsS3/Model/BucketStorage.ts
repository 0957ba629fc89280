import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  PutObjectCommand,
} from '@aws-sdk/client-s3';
import { MediaStorage } from '#modules/Media/Api/MediaStorage';
import { connectBucket } from './connectBucket';

function ignoreMissing(error: Error): undefined {
  if (error.name !== 'NoSuchKey' && error.name !== 'NotFound') throw error;
}

/** Keeps media in a private S3-compatible bucket, under the paths that the media folder would have. */
export default class BucketStorage extends MediaStorage {
  private readonly bucket = connectBucket();

  async read(path: string): Promise<Buffer | undefined> {
    const found = await this.bucket.client.send(new GetObjectCommand(this.locate(path))).catch(ignoreMissing);
    return found?.Body && Buffer.from(await found.Body.transformToByteArray());
  }

  async exists(path: string): Promise<boolean> {
    const head = await this.bucket.client.send(new HeadObjectCommand(this.locate(path))).catch(ignoreMissing);
    return head !== undefined;
  }

  async write(path: string, bytes: Uint8Array): Promise<void> {
    await this.bucket.client.send(new PutObjectCommand({ ...this.locate(path), Body: bytes }));
  }

  async delete(path: string): Promise<void> {
    await this.bucket.client.send(new DeleteObjectCommand(this.locate(path)));
  }

  private locate(path: string): { Bucket: string; Key: string } {
    if (path.split('/').includes('..')) throw new Error(`"${path}" is outside the media folder.`);
    return { Bucket: this.bucket.name, Key: path };
  }
}
