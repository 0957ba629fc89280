import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { ActionNote, Shipment, Track } from '../Api/documents';
import type { Order } from '../Api/Order';
import type { TrackEvent } from '../Api/orderEvents';
import { OrderHistory } from '../Api/OrderHistory';
import { Orders } from '../Api/Orders';
import { qtyToShip } from '../Api/quantities';
import { SalesDocuments } from '../Api/SalesDocuments';
import { Shipments, type NewTrack, type ShipmentRequest } from '../Api/Shipments';
import { chooseSomeLines, documentLine } from './Document/chooseLines';
import DocumentWriter from './Document/DocumentWriter';
import { announce, entryFor } from './Document/notes';
import { fileOf } from './Document/OrderFile';
import { assertAllowed } from './Document/orderRules';
import { trackRow } from './Document/tracks';
import { isRowId } from './readOrders';

export default class OrderShipments extends Shipments {
  static inject = {
    orders: Orders,
    documents: SalesDocuments,
    history: OrderHistory,
    writer: DocumentWriter,
  };
  constructor(private readonly deps: Deps<typeof OrderShipments>) {
    super();
  }

  create(orderId: number, request: ShipmentRequest = {}): Promise<Shipment> {
    return transaction(async () => {
      const file = await fileOf(await this.deps.orders.lock(orderId));
      assertAllowed(file, 'ship', request.revision);
      const lines = chooseSomeLines(file.order, request.items, qtyToShip).map(documentLine);
      return this.deps.writer.shipment(file.order, lines, (request.tracks ?? []).map(trackRow), request);
    });
  }

  addTrack(shipmentId: number, given: NewTrack, note: ActionNote = {}): Promise<Track> {
    return transaction(async () => {
      const data = { ...trackRow(given), shipmentId };
      const summary = __('The tracking number %1 (%2) was added.', data.trackNumber, data.title);
      const order = await this.recordChange(shipmentId, note, summary);
      const track = await db().salesShipmentTrack.create({ data });
      const shipment = await this.deps.documents.get('shipment', shipmentId);
      await announce<TrackEvent>('sales_order_shipment_track_save_after', order, note, { shipment, track });
      return track;
    });
  }

  removeTrack(id: number, note: ActionNote = {}): Promise<void> {
    return transaction(async () => {
      const track = isRowId(id) && (await db().salesShipmentTrack.findUnique({ where: { id } }));
      if (!track) throw new NotFoundError('This tracking number no longer exists.');
      const summary = __('The tracking number %1 (%2) was removed.', track.trackNumber, track.title);
      await this.recordChange(track.shipmentId, note, summary);
      await db().salesShipmentTrack.deleteMany({ where: { id } });
    });
  }

  private async recordChange(shipmentId: number, note: ActionNote, summary: string): Promise<Order> {
    const { orderId } = await this.deps.documents.get('shipment', shipmentId);
    const order = await this.deps.history.record(orderId, entryFor(note, summary));
    await db().salesDocument.update({ where: { id: shipmentId }, data: { updatedAt: new Date() } });
    return order;
  }
}
