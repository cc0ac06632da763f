// Older versions of the frameworks. They are installed under aliases, so they borrow the newest types.

import { createRequire } from 'node:module';
import type express from 'express';
import type Fastify from 'fastify';

const load = createRequire(import.meta.url);

export const express4 = load('express4') as typeof express;
/** The first version with `express.json()`. */
export const express416 = load('express416') as typeof express;
export const fastify50 = load('fastify50') as typeof Fastify;
export const fastify4 = load('fastify4') as typeof Fastify;
