// What a runner learns from the schema, it notes on the validator's issue under these keys.

/** Whether a message from the schema applied. */
export const AUTHORED = '~authored';

/** On an issue about unknown keys: the keys that the object accepts. */
export const KNOWN_KEYS = '~knownKeys';
