/** Text that is worded already, or a number, which also chooses the plural form. */
export type Values = Readonly<Record<string, string | number | undefined>>;

/**
 * One sentence: the key of a catalog's message, and the placeholders that are not the issue's own
 * params. A `note` and an `example` among them are put after the message.
 */
export type Statement = readonly [key: string, values?: Values];

/** One way to word an issue, in one sentence or several. A catalog must have all of its keys. */
export type Draft = readonly Statement[];
