import { HonoBase } from 'hono/hono-base';
import { needPeer } from '../../../model/peer.js';

/** Hono 3 drops the headers of our answers. Hono names no version, but 4 removed `showRoutes`. */
export function checkVersion(): void {
  needPeer('hono', 'hono 4', !('showRoutes' in HonoBase.prototype));
}
