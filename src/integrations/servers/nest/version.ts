import * as nest from '@nestjs/common';
import { needPeer } from '../../../model/peer.js';

/**
 * Under Nest 10 we cannot tell a body that failed to parse, and Nest's own answer would quote it.
 * Nest names no version, but 11 added `IntrinsicException`.
 */
export function checkVersion(): void {
  needPeer('nest', '@nestjs/common 11', 'IntrinsicException' in nest);
}
