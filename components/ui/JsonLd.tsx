import type { ReactNode } from 'react';
import { scriptJson } from '#framework/http';

/** Structured data in the schema.org vocabulary. @api */
export function JsonLd({ data }: { data: object }): ReactNode {
  const json = scriptJson({ '@context': 'https://schema.org', ...data });
  return <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: json }} />;
}
