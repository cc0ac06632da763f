export const MAX_PHOTO_BYTES = 2_000_000;
