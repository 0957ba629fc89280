import { S3Client } from '@aws-sdk/client-s3';

export interface Bucket {
  client: S3Client;
  name: string;
}

function required(variable: string): string {
  const value = process.env[variable];
  if (!value) throw new Error(`Cerise_AwsS3 is enabled, so ${variable} must be set.`);
  return value;
}

/** The keys are given outright, so that the SDK never goes looking for credentials elsewhere. */
export function connectBucket(): Bucket {
  const endpoint = process.env['CERISE_S3_ENDPOINT'] || undefined;
  const client = new S3Client({
    endpoint,
    forcePathStyle: Boolean(endpoint),
    region: process.env['CERISE_S3_REGION'] || 'us-east-1',
    credentials: {
      accessKeyId: required('CERISE_S3_ACCESS_KEY'),
      secretAccessKey: required('CERISE_S3_SECRET_KEY'),
    },
    // Many compatible stores do not know the newer checksums.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    requestHandler: { connectionTimeout: 5_000, socketTimeout: 30_000 },
  });
  return { client, name: required('CERISE_S3_BUCKET') };
}
