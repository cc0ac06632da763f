import { createRequire } from 'node:module';
import type express from 'express';

/** Express 4, which is installed under an alias and so has no types of its own. */
export const express4 = createRequire(import.meta.url)('express4') as typeof express;
