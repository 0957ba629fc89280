import { FieldError } from '#framework/error';
import type { Track } from '../../Api/documents';
import type { NewTrack } from '../../Api/Shipments';

export type TrackRow = Pick<Track, 'carrierCode' | 'title' | 'trackNumber' | 'url'>;

const MAX_LENGTH = 255;

/** A tracking number is appended to `url`. */
export const KNOWN_CARRIERS: ReadonlyMap<string, { title: string; url: string }> = new Map([
  ['dhl', { title: 'DHL', url: 'https://www.dhl.com/global-en/home/tracking.html?tracking-id=' }],
  ['fedex', { title: 'FedEx', url: 'https://www.fedex.com/fedextrack/?trknbr=' }],
  ['ups', { title: 'UPS', url: 'https://www.ups.com/track?tracknum=' }],
  ['usps', { title: 'USPS', url: 'https://tools.usps.com/go/TrackConfirmAction?tLabels=' }],
]);

/** @throws FieldError */
export function trackRow(track: NewTrack): TrackRow {
  const carrierCode = track.carrierCode?.trim() || 'custom';
  const known = KNOWN_CARRIERS.get(carrierCode);
  const trackNumber = track.trackNumber.trim();
  const title = track.title?.trim() || known?.title || (carrierCode === 'custom' ? '' : carrierCode);
  const url = track.url?.trim() || (known ? known.url + encodeURIComponent(trackNumber) : null);
  if (!trackNumber) throw new FieldError('trackNumber', 'Enter a tracking number.');
  if (!title) throw new FieldError('title', 'Enter the name of the carrier for "%1".', trackNumber);
  if ([carrierCode, title, trackNumber].some((text) => text.length > MAX_LENGTH)) {
    throw new FieldError(
      'trackNumber',
      'A carrier or tracking number has at most %1 characters.',
      MAX_LENGTH,
    );
  }
  if (url && !(/^https?:\/\//i.test(url) && URL.canParse(url))) {
    throw new FieldError('url', 'A tracking link must start with https:// or http://.');
  }
  return { carrierCode, title, trackNumber, url };
}
