import { configValue } from '#framework/config';
import { baseUrl } from '#framework/http';
import { pictureSize, pictureUrl } from '#modules/Media/Api/pictureUrl';
import { identityAddress } from './addresses';

const LOGO_HEIGHT = 40;

/** @api */
export interface Branding {
  name: string;
  homeUrl: string;
  logo?: { src: string; width: number; height: number };
  supportAddress?: string;
}

function uploadedLogo(): Branding['logo'] {
  const file = configValue('design/email/logo') || configValue('design/header/logo_src');
  // Most mail programs show no SVG.
  if (!file || file.endsWith('.svg')) return undefined;
  const { width, height } = pictureSize(file);
  return {
    src: new URL(pictureUrl(file), baseUrl()).href,
    width: Math.round((width * LOGO_HEIGHT) / height),
    height: LOGO_HEIGHT,
  };
}

/** What a mail's header and footer say of the current store view. @api */
export function branding(): Branding {
  return {
    name: configValue('general/store_information/name') ?? '',
    homeUrl: baseUrl(),
    logo: uploadedLogo(),
    supportAddress: identityAddress('support'),
  };
}
