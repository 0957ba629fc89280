import { z } from 'zod';
import type { Deps } from '#framework/di';
import { SalesDocuments } from '../../Api/SalesDocuments';
import { Shipments, type NewTrack } from '../../Api/Shipments';
import { callersNote } from '../callersNote';
import { trackPayload, trackSchema } from './documentPayloads';
import { byId, documentInput, documentRequest, id, type DocumentParameters } from './inputs';

const track = z.object({
  trackNumber: z.string(),
  title: z.string().optional(),
  carrierCode: z.string().optional(),
  url: z.string().optional(),
});

export default class ShippingService {
  static inject = { shipments: Shipments, documents: SalesDocuments };
  constructor(private readonly deps: Deps<typeof ShippingService>) {}

  static schemas = {
    ship: {
      input: z.object({ orderId: id, tracks: z.array(track).optional(), ...documentInput }),
      output: id,
    },
    addTrack: { input: z.object({ entity: track.extend({ parentId: id }) }), output: trackSchema },
    removeTrack: { input: byId, output: z.boolean() },
  };

  async ship(orderId: number, tracks: NewTrack[] | undefined, ...rest: DocumentParameters): Promise<number> {
    return (await this.deps.shipments.create(orderId, { ...(await documentRequest(rest)), tracks })).id;
  }

  async addTrack(entity: NewTrack & { parentId: number }): Promise<z.infer<typeof trackSchema>> {
    const shipment = await this.deps.documents.get('shipment', entity.parentId);
    return trackPayload(
      await this.deps.shipments.addTrack(shipment.id, entity, await callersNote()),
      shipment.orderId,
    );
  }

  async removeTrack(trackId: number): Promise<boolean> {
    await this.deps.shipments.removeTrack(trackId, await callersNote());
    return true;
  }
}
