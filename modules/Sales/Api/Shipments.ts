import type { ActionNote, DocumentRequest, Shipment, Track } from './documents';

/** The title and the address of a well-known carrier, such as `ups`, are filled in. @api */
export interface NewTrack {
  trackNumber: string;
  carrierCode?: string;
  title?: string;
  url?: string;
}

/** @api */
export interface ShipmentRequest extends DocumentRequest {
  tracks?: readonly NewTrack[];
}

/** Every method throws a UserError if it cannot be done. @api */
export abstract class Shipments {
  abstract create(orderId: number, request?: ShipmentRequest): Promise<Shipment>;
  abstract addTrack(shipmentId: number, track: NewTrack, note?: ActionNote): Promise<Track>;
  abstract removeTrack(trackId: number, note?: ActionNote): Promise<void>;
}
